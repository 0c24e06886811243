"""Names the fields of a loyalty token's link, in the order in which they are signed."""

from collections.abc import Mapping
from typing import Any

VERSIONS = ("v1", "v2", "v3")


def signed_names(token: Mapping[str, Any]) -> tuple[str, ...]:
    match token.get("version"):
        case "v1":
            return ("version", "shop_id", "credits", "unique_id", "timestamp")
        case "v2":
            return ("version", "shop_id", "unique_id", "timestamp", "unit_name", "unit_value")
        case _ if "credits" in token:  # Leat does not say where they go in version 3
            return ("version", "shop_uuid", "unique_id", "timestamp", "credits")
        case _:
            return ("version", "shop_uuid", "unique_id", "timestamp", "unit_name", "unit_value")
