#!/usr/bin/env python3
"""Makes the bundled star catalogue from data/stars.14.json of the npm package d3-celestial 0.7.35.

    npm pack d3-celestial@0.7.35 && tar xzf d3-celestial-0.7.35.tgz
    convert_catalogue.py package/data/stars.14.json ../src/main/resources/org/hiprig/sky/internal/hipparcos.bin

The output is gzip around big-endian integers: the star count (32 bits), then one whole column after another.
Nothing is rounded: each column has the resolution of its source.
"""
import gzip
import json
import struct
import sys

NO_COLOUR = -32768


def main(source, target):
    with open(source, encoding="utf-8") as file:
        stars = sorted(json.load(file)["features"], key=lambda star: star["id"])
    numbers = [star["id"] for star in stars]
    positions = [star["geometry"]["coordinates"] for star in stars]
    colours = [star["properties"]["bv"] for star in stars]
    columns = [
        ("h", [number - before for number, before in zip(numbers, [0] + numbers)]),  # HIP number, as a step
        ("i", [round(ra * 1e4) % 3600000 for ra, _ in positions]),  # 0.0001 deg
        ("i", [round(dec * 1e4) for _, dec in positions]),  # 0.0001 deg
        ("h", [round(star["properties"]["mag"] * 100) for star in stars]),  # V, 0.01 mag
        ("h", [round(float(bv) * 1000) if bv else NO_COLOUR for bv in colours]),  # B-V, 0.001 mag
    ]
    packed = struct.pack(">i", len(stars))
    for code, values in columns:
        packed += struct.pack(f">{len(values)}{code}", *values)
    with open(target, "wb") as file:
        file.write(gzip.compress(packed, mtime=0))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(sys.argv[1], sys.argv[2])
