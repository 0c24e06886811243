"""Signs and reads version 3 loyalty tokens, which are links that pay whoever claims them."""

import hashlib
from decimal import Decimal
from urllib.parse import parse_qsl, quote, urlencode, urlsplit


def plain(amount: Decimal) -> str:
    """Writes the amount in its shortest spelling, which survives a server that reformats numbers before hashing."""
    return format(amount.normalize(), "f")


def sign(
    portal: str, secret: str, *, shop_uuid: str, unique_id: str, timestamp: int, unit_name: str, unit_value: Decimal
) -> str:
    fields = {
        "version": "v3",
        "shop_uuid": shop_uuid,
        "unique_id": unique_id,
        "timestamp": str(timestamp),
        "unit_name": unit_name,
        "unit_value": plain(unit_value),
    }
    signed = "&".join(f"{name}={value}" for name, value in (fields | {"secret": secret}).items())
    fields["hash"] = hashlib.sha1(signed.encode()).hexdigest()
    return f"{portal}/l?{urlencode(fields, quote_via=quote)}"


def fields_of(link: str) -> dict[str, str]:
    return dict(parse_qsl(urlsplit(link).query))
