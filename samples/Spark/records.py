"""Merges the records that `datumsmith transform --report` writes as JSON into one of the same form."""

import os

SEVERITIES = ["error", "warning", "note"]
MOST_VECTORS = 400


def of_failure(tile, cause):
    """The tool writes no record of a file that it refuses, so this stands in."""
    file = {"input": tile, "output": None, "outcome": "notConverted", "records": "point", "converted": 0, "failed": 0}
    return {
        "isComplete": False,
        "notices": [{"code": "file-not-converted", "severity": "error", "message": cause, "files": [tile]}],
        "files": [file | {"before": [], "after": [], "routes": [], "shifts": None}],
    }


def merge(parts, started, command):
    routes = distinct(gather(parts, "routes"))
    files = [
        file | {"routes": [routes.index(part["routes"][i]) for i in file["routes"]]}
        for part in parts
        for file in part["files"]
    ]
    vectors = gather(parts, "shiftVectors")
    faults = list(disagreements(parts))
    return {
        "started": started.isoformat(),
        "version": next((part["version"] for part in parts if "version" in part), None),
        "register": next((part["register"] for part in parts if "register" in part), None),
        "command": command,
        "workingFolder": os.getcwd(),
        "isComplete": not faults and all(part["isComplete"] for part in parts),
        "notices": merge_notices(faults + gather(parts, "notices")),
        "routes": routes,
        "surfaces": distinct(gather(parts, "surfaces")),
        "otherInputs": distinct(gather(parts, "otherInputs")),
        "shifts": merge_shifts([part["shifts"] for part in parts if part.get("shifts")]),
        "shiftVectors": vectors[:: len(vectors) // MOST_VECTORS + 1],
        "check": None,
        "files": files,
    }


def gather(parts, member):
    return [item for part in parts for item in part.get(member, [])]


def distinct(items):
    return list({repr(item): item for item in items}.values())


def disagreements(parts):
    """A worker with another release, or another copy of a grid, could give other numbers for the same options."""
    facts = {
        "release": lambda part: {"": part["version"]},
        "route": lambda part: {"": [[each["id"] for each in route["operations"]] for route in part["routes"]]},
        "file": lambda part: {
            os.path.basename(file["path"]): file["sha256"] for file in part["surfaces"] + part["otherInputs"]
        },
    }
    for kind, facts_of in facts.items():
        first = {}
        for part in (part for part in parts if part.get("routes")):
            tile = part["files"][0]["input"]
            for name, value in facts_of(part).items():
                first_value, first_tile = first.setdefault(name, (value, tile))
                if value != first_value:
                    message = f"some tiles took another {f'{kind} {name}'.strip()} than {first_tile} did."
                    yield {"code": "workers-differ", "severity": "error", "message": message, "files": [tile]}


def merge_notices(notices):
    """Each stands once, with all of its files."""
    merged = {}
    for notice in notices:
        key = (notice["severity"], notice["code"], notice["message"])
        merged.setdefault(key, notice | {"files": []})["files"].extend(notice["files"])

    return sorted(merged.values(), key=lambda notice: SEVERITIES.index(notice["severity"]))


def merge_shifts(shifts):
    if not shifts:
        return None

    def span(member):
        ranges = [each[member] for each in shifts if each[member]]
        least, most = [each["minimum"] for each in ranges], [each["maximum"] for each in ranges]
        return {"minimum": min(least), "maximum": max(most)} if ranges else None

    # Longitudes are compared from the first tile's, so that a survey may cross the 180th meridian.
    boxes = [each["extent"] for each in shifts]

    def eastwards(longitude):
        return (longitude - boxes[0]["west"] + 180) % 360

    extent = {
        "south": min(box["south"] for box in boxes),
        "north": max(box["north"] for box in boxes),
        "west": min((box["west"] for box in boxes), key=eastwards),
        "east": max((box["east"] for box in boxes), key=eastwards),
    }
    return {"extent": extent} | {member: span(member) for member in ("east", "north", "horizontal", "up")}
