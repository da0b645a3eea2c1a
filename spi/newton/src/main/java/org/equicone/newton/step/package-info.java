/** One Newton step: the iterate, the direction, the corrector and the line search. */
package org.equicone.newton.step;
