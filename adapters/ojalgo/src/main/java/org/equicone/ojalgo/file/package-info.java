/**
 * MPS, QPS and LP files, for the command line. Internal.
 *
 * <p>ojAlgo's readers build the model, but they pass over what they do not understand: a missing end, an unknown
 * section, a constant, a repeated term. So each file is first checked line by line, and restated in the plain form that
 * those readers get right.
 */
package org.equicone.ojalgo.file;
