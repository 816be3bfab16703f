"""Reads a DXF file with ezdxf. As a script, prints its version, units, audit and shapes as JSON."""
import json
import sys

import ezdxf


def layers_of(document):
    layers = {}
    for entity in document.modelspace():
        layer = layers.setdefault(entity.dxf.layer, {'rings': [], 'strokes': [], 'circles': []})
        if entity.dxftype() == 'CIRCLE':
            layer['circles'].append([entity.dxf.center.x, entity.dxf.center.y, entity.dxf.radius])
        else:
            points = entity.get_points() if entity.dxftype() == 'LWPOLYLINE' else entity.points()
            layer['rings' if entity.is_closed else 'strokes'].append([[p[0], p[1]] for p in points])
    return layers


if __name__ == '__main__':
    document = ezdxf.readfile(sys.argv[1])
    audit = document.audit()
    print(json.dumps({
        'version': document.dxfversion,
        'units': document.header['$INSUNITS'],
        'faults': [fault.message for fault in audit.errors + audit.fixes],
        'layers': layers_of(document),
    }))
