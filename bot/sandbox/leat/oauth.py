"""Issues access tokens for client credentials, which are the older alternative to an API key."""

import secrets

from bot.sandbox.leat.given import Fields
from bot.sandbox.leat.shapes import Json
from bot.tasks import Clock

CLIENT_ID = "1"
CLIENT_SECRET = "sandbox-client-secret"
LIFETIME = 3600


class AccessTokens:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._ends_at: dict[str, float] = {}

    def issue(self, fields: Fields) -> tuple[int, Json]:
        """Issues a token or refuses to. Leat does not document these refusals, so they are OAuth's own."""
        if not all(fields.get(name) for name in ("grant_type", "client_id", "client_secret")):
            return 400, {"error": "invalid_request"}
        if fields["grant_type"] != "client_credentials":
            return 400, {"error": "unsupported_grant_type"}
        if (str(fields["client_id"]), fields["client_secret"]) != (CLIENT_ID, CLIENT_SECRET):
            return 401, {"error": "invalid_client"}
        token = secrets.token_hex()
        self._ends_at[token] = self._clock() + LIFETIME
        return 200, {"token_type": "Bearer", "expires_in": LIFETIME, "access_token": token}

    def accepts(self, token: str) -> bool:
        return token in self._ends_at and self._clock() < self._ends_at[token]
