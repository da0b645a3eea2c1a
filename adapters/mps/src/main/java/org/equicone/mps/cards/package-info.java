/** The parser of MPS and QPS files, whose lines descend from punched cards. Each kind of section has a class. */
package org.equicone.mps.cards;
