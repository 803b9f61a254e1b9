"""Says how each converted drawing stands to its input, as ezdxf reads both.

The arguments are inputs and outputs in turn. An input is on the site grid of DrawingAgreementTests, and an output on MGA2020.
"""
import cmath, json, math, sys
import ezdxf, numpy as np, pyproj
from ezdxf import disassemble, path
from ezdxf.math import Vec3

TO_2020 = pyproj.Transformer.from_crs(28356, 7856, always_xy=True)
METRES = {1: 0.0254, 4: 0.001}
UNMOVED = ("3DSOLID",)


def through_proj(points, unit):
    mga = complex(334000, 6252000) + 1.25 * cmath.rect(1, math.radians(30)) * unit * (points[:, 0] + 1j * points[:, 1])
    return np.column_stack([*TO_2020.transform(mga.real, mga.imag)]) / unit


def outline(entity, unit):
    """Lines of vertices that stand for an entity that is no insert or dimension."""
    kind, sag = entity.dxftype(), 2e-5 / unit
    if kind in ("RAY", "XLINE"):
        return [[entity.dxf.start]]
    if kind == "HATCH":
        return [list(each.flattening(sag)) for each in path.from_hatch(entity)]
    # A path merges vertices that agree to nine digits, which on a map grid is millimetres.
    if kind == "SOLID":
        return [[entity.ocs().to_wcs(entity.dxf.get(f"vtx{i}", entity.dxf.vtx2)) for i in range(4)]]
    if kind == "LWPOLYLINE" or kind == "POLYLINE" and entity.is_2d_polyline:
        return [line for part in entity.virtual_entities() for line in outline(part, unit)]
    if kind == "ELLIPSE":
        return [list(entity.vertices(entity.params(64)))]
    if kind in ("ARC", "CIRCLE"):
        return [list(entity.flattening(sag))]
    if kind == "MTEXT":
        return [[entity.dxf.insert, entity.dxf.insert + entity.get_text_direction().normalize(entity.dxf.char_height)]]
    shape = disassemble.make_primitive(entity, sag)
    return [list(shape.vertices())]


def distance(points, line):
    starts, steps = line[:-1], np.diff(line, axis=0)
    if len(points) == len(line) and abs(points - line).max() < 1e-4 or len(line) < 2:
        return np.hypot(*(points - line).T).max()
    worst = 0
    for point in points[:: 1 + len(points) // 200]:
        along = np.clip(((point - starts) * steps).sum(1) / np.maximum((steps**2).sum(1), 1e-30), 0, 1)
        worst = max(worst, np.hypot(*(starts + along[:, None] * steps - point).T).min())
    return worst


def read(name):
    drawing = ezdxf.readfile(name)
    for leader in drawing.modelspace().query("MULTILEADER"):
        leader.proxy_graphic = None  # It is then drawn from its own data, and not from a cached picture.
    return drawing, drawing.audit()


def compare(before, after):
    (old, old_audit), (new, new_audit) = read(before), read(after)
    unit = METRES.get(old.header.get("$INSUNITS", 0), 1)
    facts = lambda drawing: [(e.dxftype(), e.dxf.handle, e.dxf.layer) for e in drawing.modelspace()]
    pieces = [[e for e in disassemble.recursive_decompose(d.modelspace()) if e.dxftype() not in UNMOVED] for d in (old, new)]
    miss, worst = 0, ""
    for one, other in zip(*pieces, strict=True):
        for line, result in zip(outline(one, unit), outline(other, unit), strict=True):
            if line:
                expected = through_proj(np.array([Vec3(v).xyz for v in line]), unit)
                found = np.array([Vec3(v).xyz[:2] for v in result])
                metres = unit * max(distance(found, expected), distance(expected, found))
                if metres > miss:
                    miss, worst = metres, f"{one.dxftype()} of {one.origin_of_copy or one}"
    problems = lambda audit: len(audit.errors) + len(audit.fixes)
    return dict(SameEntities=facts(old) == facts(new), NewProblems=problems(new_audit) - problems(old_audit), Pieces=len(pieces[0]), Miss=miss, Worst=worst)


print(json.dumps([compare(a, b) for a, b in zip(sys.argv[1::2], sys.argv[2::2])]))
