"""Writes a drawing of what the samples lack, in the version and the form (asc or bin) that are given."""
import sys
import ezdxf

name, version, form = sys.argv[1:]
drawing = ezdxf.new(version, setup=True, units=6)
model = drawing.modelspace()
tree = drawing.blocks.new("TREE", base_point=(1, 1))
tree.add_circle((1, 1), 2)
tree.add_text("oak", height=0.5).set_placement((1, 1))
for normal in [(0, 0, 1), (0, 0, -1), (1, 2, 3), (0, 1, 0)]:
    tilt = {"extrusion": normal}
    model.add_arc((20, 10, 4), 7, 300, 40, dxfattribs=tilt)
    model.add_circle((5, 6, 2), 3, dxfattribs=tilt)
    model.add_text("Lot 7", height=2, rotation=15, dxfattribs=tilt).set_placement((3, 4, 1), align=ezdxf.enums.TextEntityAlignment.MIDDLE_CENTER)
    model.add_solid([(0, 0, 1), (2, 0, 1), (0, 3, 1)], dxfattribs=tilt)
    model.add_blockref("TREE", (30, 5, 2), dxfattribs={"xscale": -2, "yscale": 2, "rotation": 20, **tilt})
    model.add_polyline2d([(0, 0, 0.4), (9, 1, 0), (9, 8, -1)], format="xyb", close=True, dxfattribs={"elevation": (0, 0, 3), **tilt})
    if version != "R12":
        model.add_lwpolyline([(0, 0, 0.4), (9, 1, 0), (9, 8, -1)], format="xyb", dxfattribs={"elevation": 3, **tilt})
        hatch = model.add_hatch(dxfattribs={"elevation": (0, 0, 2), **tilt})
        hatch.set_pattern_fill("ANSI31")
        edges = hatch.paths.add_edge_path()
        edges.add_line((0, 0), (10, 0))
        edges.add_arc((5, 0), 5, 0, 180)
model.add_polyline3d([(0, 0, 1), (5, 5, 2), (9, 1, 3)])
model.add_polyface().append_face([(0, 0, 1), (4, 0, 1), (4, 4, 2)])
model.add_linear_dim(base=(0, 14), p1=(0, 12), p2=(10, 12)).render()
drawing.saveas(name, fmt=form)
