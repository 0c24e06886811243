"""Draws the QR codes that the page shows."""

import asyncio
import time
from itertools import groupby

from bot.web.miniapp.calls import Json

QUIET_ZONE = 4
MASK = 3
"""Trying all eight masks takes five times as long, and for our links it mostly ends in this one."""
KEPT_SECONDS = 60
"""An open card asks for its code more often than this, so each code is drawn once however many cards are open."""

_kept: dict[str, tuple[float, Json]] = {}
"""This holds each drawing with the time of its last use. The one that has gone unused for longest comes first."""


async def drawn(content: str) -> Json:
    drawing = _kept[content][1] if content in _kept else await asyncio.to_thread(_draw, content)
    now = time.monotonic()
    _kept.pop(content, None)
    _kept[content] = now, drawing
    while _kept[oldest := next(iter(_kept))][0] < now - KEPT_SECONDS:
        del _kept[oldest]
    return drawing


def _draw(content: str) -> Json:
    """Draws a QR code as an SVG path of strokes one module thick."""
    import segno  # only when first used, like all picture code

    modules = segno.make_qr(content, error="m", mask=MASK).matrix
    strokes = []
    for down, row in enumerate(modules, QUIET_ZONE):
        strokes.append(f"M{QUIET_ZONE} {down}.5")
        for is_dark, run in groupby(row):
            length = len(list(run))
            strokes.append(f"h{length}" if is_dark else f"m{length} 0")
    return {"size": len(modules) + 2 * QUIET_ZONE, "path": "".join(strokes)}
