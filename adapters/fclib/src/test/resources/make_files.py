"""Writes the HDF5 files in this folder. It needs h5py."""
import h5py

# M = H = I and f = (-2, 1), so the reaction is (2, -1). Its w and its solution are declared but never written.
with h5py.File("compressed.hdf5", "w", libver="latest") as file:
    group = file.create_group("fclib_global")
    group["spacedim"] = [2]
    for name in "MH":
        for key, value in dict(m=[2], n=[2], nz=[2], p=[0, 1], i=[0, 1]).items():
            group[f"{name}/{key}"] = value
        group.create_dataset(f"{name}/x", data=[1.0, 1.0], compression="gzip", shuffle=True, fletcher32=True)
    group.create_dataset("vectors/f", data=[-2.0, 1.0], dtype=">f8", compression="lzf")
    group["vectors/mu"] = [0.9]
    group.create_dataset("vectors/w", (2,), "f8")
    file.create_dataset("solution/r", (2,), "f8")

with h5py.File("unwritten.hdf5", "w", libver="latest") as file:
    file.create_dataset("fclib_local/vectors/mu", (1,), "f8")

with h5py.File("oversized.hdf5", "w") as file:
    file.create_dataset("fclib_local/vectors/mu", (200_000_000,), "f8", chunks=(4,))[0] = 0.3
