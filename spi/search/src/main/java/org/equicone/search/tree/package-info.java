/** Branch and bound over the continuous relaxations of a program with integers. */
package org.equicone.search.tree;
