"""Converts a folder of LAS, LAZ or Parquet files on Apache Spark, with one task for each.

Every machine needs the datumsmith tool, and the same paths to the input and the output.
"""

import argparse
import json
import shlex
import subprocess
import sys
import tempfile
from datetime import datetime, timezone
from pathlib import Path

from pyspark import TaskContext
from pyspark.sql import SparkSession

import records

TILE_EXTENSIONS = {".las", ".laz", ".parquet"}

# The tool's exit statuses: every record has a result, some have none, or nothing was written.
COMPLETE, INCOMPLETE, REFUSED = 0, 1, 2


def parse_arguments():
    parser = argparse.ArgumentParser(
        description=__doc__, epilog="Any other option goes to `datumsmith transform`.", allow_abbrev=False
    )
    parser.add_argument("--input", type=Path, required=True, help="the folder of tiles, which may have folders in it")
    parser.add_argument("--output", type=Path, required=True, help="the folder that mirrors it")
    parser.add_argument("--report", type=Path, required=True, help="the merged record, as JSON")
    parser.add_argument("--from", dest="source", required=True, help="a tile whose label says otherwise is refused")
    parser.add_argument("--to", dest="target", required=True)
    parser.add_argument("--area", help="W,S,E,N of the whole survey, to choose the route by")
    parser.add_argument("--via", action="append", default=[])
    parser.add_argument("--epoch")
    parser.add_argument("--definitions", type=Path, action="append", default=[])
    parser.add_argument("--surfaces", type=Path, action="append", default=[])
    parser.add_argument("--tool", default="datumsmith", help="the program, if it is not on the path")
    return parser.parse_known_args()


def route_options(arguments):
    """What both `explain` and `transform` are told. Paths are absolute, since a worker starts in another folder."""
    options = ["--from", arguments.source, "--to", arguments.target]
    options += ["--area", arguments.area] if arguments.area else []
    options += ["--epoch", arguments.epoch] if arguments.epoch else []
    options += [f"--definitions={path.absolute()}" for path in arguments.definitions]
    options += [f"--surfaces={path.absolute()}" for path in arguments.surfaces]
    return options


def pin_route(arguments):
    """Chooses the route once, and gives options that lead to it whatever a tile holds.

    With `--via best`, the tool would choose by each file's own extent. Neighbouring tiles could then take
    different transformations, and no longer meet.
    """
    options = route_options(arguments)
    wishes = [f"--via={name}" for name in arguments.via]
    answer = subprocess.run([arguments.tool, "explain", "--json", *options, *wishes], capture_output=True, text=True)
    if answer.returncode != COMPLETE:
        notices = json.loads(answer.stdout)["notices"] if answer.stdout else []
        sys.exit("\n".join(notice["message"] for notice in notices) or answer.stderr.strip())

    return options + [f"--via={name}" for name in json.loads(answer.stdout)["via"]]


def list_tiles(source, target):
    """Pairs of an input and an output. A partition keeps its folder, such as year=2024."""
    if source == target or source in target.parents or target in source.parents:
        sys.exit("The input and the output must be separate folders, with neither inside the other.")

    # Spark and Hadoop keep their own files, and unfinished ones, under names that start so.
    names = [
        name
        for name in sorted(path.relative_to(source) for path in source.rglob("*") if path.is_file())
        if not any(part.startswith(("_", ".")) for part in name.parts)
    ]
    others = [str(name) for name in names if name.suffix.lower() not in TILE_EXTENSIONS]
    if len(others) == len(names):
        sys.exit(f"{source} has no LAS, LAZ or Parquet files.")
    if others:
        print(f"Files that are no tiles are left out, such as {others[0]}: {len(others)} in all.", file=sys.stderr)

    return [(source / name, target / name) for name in names if name.suffix.lower() in TILE_EXTENSIONS]


def convert(command, tile, output, attempts):
    """Runs on a worker, and returns the tile's record. An output appears whole or not at all, so a retry is safe."""
    output.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "record.json")
        run = subprocess.run([*command, tile, "-o", output, "--report", report], capture_output=True, text=True)
        if run.returncode in (COMPLETE, INCOMPLETE) and report.exists():
            return json.loads(report.read_text(encoding="utf-8"))

    # The cause may be this machine's, such as a full disk. A tile that fails every time must not end the whole job.
    cause = run.stderr.strip() if run.returncode == REFUSED else f"The tool ended with status {run.returncode}."
    if TaskContext.get().attemptNumber() + 1 < attempts:
        raise RuntimeError(f"{tile}: {cause}")

    return records.of_failure(str(tile), cause.rpartition("error: ")[2])


def attempts_allowed(context):
    """A local Spark takes the number from its master, as in local[4,3], and a cluster from its settings."""
    if context.master.startswith("local"):
        return int(context.master.rstrip("]").partition(",")[2] or 1)

    return int(context.getConf().get("spark.task.maxFailures", "4"))


def main():
    started = datetime.now(timezone.utc)
    arguments, other_options = parse_arguments()
    tiles = list_tiles(arguments.input.resolve(), arguments.output.resolve())
    arguments.report.parent.mkdir(parents=True, exist_ok=True)
    command = [arguments.tool, "transform", *pin_route(arguments), *other_options]
    print(f"Each of {len(tiles)} tiles takes: {shlex.join(command)}", file=sys.stderr)

    with SparkSession.builder.appName("datumsmith").getOrCreate() as spark:
        context = spark.sparkContext
        context.addPyFile(records.__file__)
        attempts = attempts_allowed(context)
        parts = context.parallelize(tiles, len(tiles)).map(lambda tile: convert(command, *tile, attempts)).collect()

    record = records.merge(parts, started, shlex.join(command))
    arguments.report.write_text(json.dumps(record, indent=2, ensure_ascii=False), encoding="utf-8")
    for notice in record["notices"]:
        if notice["severity"] != "note" or notice["code"] == "route-used":
            print(f"{notice['severity']}: {notice['message']}", file=sys.stderr)

    converted = [file for file in record["files"] if file["outcome"] != "notConverted"]
    count = sum(file["converted"] for file in converted)
    print(f"{len(converted)} of {len(tiles)} tiles converted, with {count} records.")
    return COMPLETE if record["isComplete"] else INCOMPLETE


if __name__ == "__main__":
    sys.exit(main())
