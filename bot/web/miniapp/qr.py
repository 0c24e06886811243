"""Draws the QR codes that the page shows."""

from functools import lru_cache
from itertools import groupby

from bot.web.miniapp.calls import Json

QUIET_ZONE = 4


async def drawn(content: str) -> Json:
    return _draw(content)


@lru_cache(512)
def _draw(content: str) -> Json:
    """Draws a QR code as an SVG path of strokes one module thick."""
    import segno  # only when first used, like all picture code

    modules = segno.make_qr(content, error="m").matrix
    strokes = []
    for down, row in enumerate(modules, QUIET_ZONE):
        strokes.append(f"M{QUIET_ZONE} {down}.5")
        for is_dark, run in groupby(row):
            length = len(list(run))
            strokes.append(f"h{length}" if is_dark else f"m{length} 0")
    return {"size": len(modules) + 2 * QUIET_ZONE, "path": "".join(strokes)}
