#!/bin/sh
# Runs the JMH suites, and prints GFLOP/s. The arguments go to JMH.
#
#     benchmarks/tools/jmh.sh Dense                           the dense kernels beside EJML
#     benchmarks/tools/jmh.sh Sparse -p file=nql180.cbf.gz    the sparse factorization, on a CBF file's matrix
set -eu
root=$(CDPATH= cd -- "$(dirname -- "$0")/../.." && pwd)
(cd "$root" && mvn -B -q -Dquick -DskipTests -pl benchmarks -am package \
    dependency:build-classpath -Dmdep.outputFile=target/classpath) >&2
target=$root/benchmarks/target
java -cp "$target/test-classes:$(cat "$target/classpath")" org.openjdk.jmh.Main "$@" |
    sed -n '/^Benchmark  /p; s|:gflops\(.*\)ops/ns$|       \1GFLOP/s|p; /Exception/p'
