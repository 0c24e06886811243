"""Finds who has opened the page, according to the `initData` that Telegram signed."""

import hmac
from dataclasses import dataclass
from urllib.parse import parse_qsl

from pydantic import BaseModel, Field

from bot.loyalty.core import fingerprint, is_the_secret

CLOCKS_DIFFER_SECONDS = 300


class User(BaseModel):
    id: int = Field(gt=0, lt=2**63, strict=True)
    first_name: str = ""
    last_name: str = ""
    language_code: str | None = None


@dataclass(frozen=True, slots=True)
class Launch:
    user: User
    at: int
    """This date stays the same while the page is open."""
    name: str
    """It tells this launch from any other, and is no secret."""


def verify(init_data: str, bot_token: str, now: float) -> Launch | None:
    """Reads the launch from `init_data`. Returns None unless it is genuine, and dated no later than `now`."""
    try:
        pairs = parse_qsl(init_data, keep_blank_values=True, errors="strict", max_num_fields=30)
        fields = dict(pairs)
        signed = "\n".join(f"{name}={value}" for name, value in sorted(pairs) if name != "hash")
        secret = hmac.digest(b"WebAppData", bot_token.encode(), "sha256")
        expected = hmac.digest(secret, signed.encode(), "sha256").hex()
        if not is_the_secret(fields["hash"], expected):
            return None
        launch = Launch(User.model_validate_json(fields["user"]), int(fields["auth_date"]), fingerprint(expected))
    except (KeyError, ValueError):
        return None
    return launch if launch.at <= now + CLOCKS_DIFFER_SECONDS else None
