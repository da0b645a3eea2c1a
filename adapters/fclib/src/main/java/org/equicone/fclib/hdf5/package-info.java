/** The layout of FCLIB's files: HDF5 datasets, and the sparse matrices stored in them. */
package org.equicone.fclib.hdf5;
