#!/bin/sh
# Times Equicone beside the extragradient method, and prints both times and their ratio.
#
#     benchmarks/tools/scne_baseline.sh 30 100 300    on a model from scne_generate.py, which gets these arguments
#     benchmarks/tools/scne_baseline.sh MODEL.json    on a model file
set -eu
root=$(CDPATH= cd -- "$(dirname -- "$0")/../.." && pwd)
if [ $# -eq 1 ]; then
    model=$1
else
    model=$(mktemp)
    trap 'rm -f "$model"' EXIT
    python3 "$root/benchmarks/tools/scne_generate.py" "$@" >"$model"
fi
(cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip=true -pl adapters/cli,benchmarks -am package) >&2
java -XX:+UseParallelGC -cp "$root/benchmarks/target/classes:$root/adapters/cli/target/lib/*" \
    org.equicone.benchmarks.scne.Baseline "$model"
