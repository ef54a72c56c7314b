#!/usr/bin/env python3
"""Print a made-up feed for camera.xsd: 25 documents a second, one after another.

feed.xml is what this prints without arguments. Longer feeds play the same scene again with new ids.
"""
import argparse
from collections import namedtuple
from datetime import datetime, timedelta

WIDTH, HEIGHT, RATE, SCENE = 640, 360, 25, 100
START = datetime(2025, 6, 1, 12, 0, 0)

# Each moves in a straight line from `start` to `end` during the frames `first` to `last`.
Actor = namedtuple("Actor", "label size first last start end note")
CAST = [
    Actor("car", (150, 70), 0, 99, (470, 90), (470, 90), "parked"),
    Actor("person", (44, 120), 0, 99, (30, 170), (330, 200), None),
    Actor("bicycle", (90, 84), 10, 69, (540, 260), (10, 236), None),
    Actor("dog", (56, 36), 45, 99, (0, 300), (270, 290), None),
]


def seen(actor, number, frame):
    progress = (frame - actor.first) / (actor.last - actor.first)
    x, y = (round(a + (b - a) * progress) for a, b in zip(actor.start, actor.end))
    confidence = min(0.97, 0.70 + 0.03 * ((frame - actor.first) // 3))
    note = f"    <Note>{actor.note}</Note>\n" if actor.note else ""
    return (f'  <Object id="{number}">\n'
            f'    <Box x="{x}" y="{y}" width="{actor.size[0]}" height="{actor.size[1]}"/>\n'
            f'    <Label confidence="{confidence:.2f}">{actor.label}</Label>\n'
            f"{note}  </Object>\n")


def document(index):
    scene, frame = divmod(index, SCENE)
    time = (START + timedelta(seconds=index / RATE)).isoformat(timespec="milliseconds")
    objects = "".join(seen(actor, scene * len(CAST) + place, frame)
                      for place, actor in enumerate(CAST, 1) if actor.first <= frame <= actor.last)
    return ('<?xml version="1.0" encoding="UTF-8"?>\n'
            f'<Frame xmlns="urn:bimxml:example:camera" UtcTime="{time}Z" Source="gate">\n'
            f'  <Picture width="{WIDTH}" height="{HEIGHT}"/>\n'
            f"{objects}</Frame>")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=SCENE, help="how many documents")
    for index in range(parser.parse_args().count):
        print(document(index))
