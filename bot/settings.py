"""Defines every setting, and reads each from the environment and then from `.env`."""

import difflib
import hashlib
import os
import re
import urllib.request
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo, available_timezones

from babel.numbers import is_currency
from pydantic import AfterValidator, BeforeValidator, Field, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, PydanticBaseSettingsSource, SettingsConfigDict

from bot import envfile
from bot.envfile import SettingsError

__all__ = ["Settings", "SettingsError", "load"]

_WHERE_TO_FIND = {
    "TELEGRAM_BOT_TOKEN": "from @BotFather",
    "LEAT_API_KEY": "a Personal Access Token from Leat's dashboard",
}
_ALSO_IN_LOWER_CASE = ("https_proxy", "http_proxy", "no_proxy")


def _origin(url: str) -> str:
    try:
        parts = urlsplit(url.rstrip("/"))
        valid = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        valid = False
    if not valid or parts.path or parts.query or parts.fragment or re.search(r"[\s@]", parts.netloc):
        raise ValueError("must be an address such as https://example.com, with no path")
    return f"{parts.scheme}://{parts.netloc}"


def _base(url: str) -> str:
    """Checks an API's address, which may have a path because a relay may serve the API under one."""
    found = re.fullmatch(r"(\w+://[^/]+)((?:/[\w.~%-]+)*)/*", url, re.ASCII)
    try:
        return _origin(found[1]) + found[2] if found else _origin(url)
    except ValueError:
        raise ValueError("must be an address such as https://example.com or https://example.com/relay") from None


def _proxy(secret: SecretStr) -> SecretStr:
    url = secret.get_secret_value()
    scheme, _, rest = (url if "://" in url else f"http://{url}").partition("://")
    try:
        _origin(f"{scheme}://{rest.rpartition('@')[2]}")
    except ValueError:
        raise ValueError("must be an HTTP proxy such as http://user:password@proxy.example.com:3128") from None
    return SecretStr(f"{scheme}://{rest}")


def _monitor(secret: SecretStr) -> SecretStr:
    found = re.fullmatch(r"(\w+://)(?:[^/?#\s]*@)?([^/?#]+)\S*", secret.get_secret_value())
    try:
        _origin(found[1] + found[2] if found else "")
        urlsplit(secret.get_secret_value())  # Its own complaint would quote the password.
    except ValueError:
        raise ValueError("must be a whole address, such as https://example.com/ping/your-key") from None
    return secret


def _secret_parts(url: str) -> list[str]:
    """Lists what would give a monitor's address away without its host."""
    parts = urlsplit(url)
    keys = re.findall(r"[\w-]{16,}", f"{parts.path}?{parts.query}")
    return [parts.path, parts.query, *keys]


def _shaped(pattern: str, complaint: str) -> AfterValidator:
    def check(secret: SecretStr) -> SecretStr:
        if not re.fullmatch(pattern, secret.get_secret_value(), re.ASCII):
            raise ValueError(complaint)
        return secret

    return AfterValidator(check)


def _whole(value: Any) -> Any:
    # Pydantic would read "1.000" as one.
    if isinstance(value, str) and not re.fullmatch(r"-?\d+", value):
        raise ValueError("must be a whole number in digits, with no separators")
    return value


Origin = Annotated[str, AfterValidator(_origin)]
Proxy = Annotated[SecretStr, AfterValidator(_proxy)]
Whole = Annotated[int, BeforeValidator(_whole)]
Reminding = Annotated[Literal["off", "on", "everyone"], BeforeValidator(str.lower)]
Key = Annotated[SecretStr, _shaped(r"[!-~]+", "has a space or an unusual character in it; copy it again")]


class Settings(BaseSettings):
    model_config = SettingsConfigDict(extra="ignore", hide_input_in_errors=True, frozen=True)

    telegram_bot_token: Annotated[
        SecretStr, _shaped(r"\d+:[\w-]+", "must look like 123456:ABC-DEF, as @BotFather gave it")
    ]
    leat_api_key: Key
    leat_shop_uuid: str | None = None
    staff_chat_id: Whole | None = None
    leat_portal_url: Origin | None = None
    leat_account_secret: Key | None = None
    database_url: SecretStr = SecretStr("sqlite:///loyalty.db")
    allow_sqlite_on_dyno: bool = False
    public_url: Origin | None = None
    port: Whole | None = Field(None, ge=1, le=65535)
    listen_host: str = "0.0.0.0"
    telegram_webhook_secret: (
        Annotated[SecretStr, _shaped(r"[\w-]{1,256}", "may hold only letters, digits, _ and -")] | None
    ) = None
    metrics_token: Key | None = None
    heartbeat_url: Annotated[SecretStr, AfterValidator(_monitor)] | None = None
    telegram_api_url: Annotated[str, AfterValidator(_base)] = "https://api.telegram.org"
    leat_api_url: Origin = "https://api.leat.com"
    leat_timeout_seconds: float = Field(6, gt=0, le=20)
    leat_calls_per_second: float = Field(5, ge=0.1, le=1000)
    https_proxy: Proxy | None = None
    http_proxy: Proxy | None = None
    no_proxy: str | None = None
    telegram_pacing: bool = True
    flood_limit: Whole = Field(40, ge=5)
    allow_join: bool = True
    join_without_email: bool = False
    find_by_name: bool = False
    card_is_proof: bool = False
    private_receipts_in_group: bool = True
    remind_close: Reminding = "off"
    remind_expiring: Reminding = "off"
    remind_away: Reminding = "off"
    remind_new: Reminding = "off"
    earn_unit: str = Field("purchase_amount", min_length=1, max_length=100)
    credit_name: str | None = Field(None, max_length=24)
    privacy_url: str | None = None
    approval_above: Whole = Field(1000, ge=0)
    approval_minutes: Whole = Field(60, ge=1)
    staff_daily_limit: Whole = Field(10_000, ge=0)
    undo_minutes: Whole = Field(60, ge=0)
    max_amount: Whole = Field(100_000, ge=1, le=10**12)
    feed_seconds: float = Field(60, gt=0, le=86_400)
    digest_hour: Whole = Field(7, ge=0, le=23)
    timezone: str = "UTC"
    currency: str = "EUR"
    default_language: str = "en"
    locales_dir: Path | None = None
    log_level: Annotated[Literal["DEBUG", "INFO", "WARNING", "ERROR"], BeforeValidator(str.upper)] = "INFO"

    @classmethod
    def settings_customise_sources(  # type: ignore[override]
        cls, settings_cls: type[BaseSettings], init_settings: PydanticBaseSettingsSource, **_: Any
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        # Only `load` looks at the environment, so the demo can never pick up real credentials.
        return (init_settings,)

    @field_validator("staff_chat_id")
    @classmethod
    def _is_a_group(cls, chat_id: int | None) -> int | None:
        if chat_id is not None and not -(2**63) < chat_id < 0:
            raise ValueError("must be a group's id, which starts with a minus; send /id in the group")
        return chat_id

    @field_validator("database_url")
    @classmethod
    def _is_a_database(cls, url: SecretStr) -> SecretStr:
        if not re.match(r"sqlite:///(?!:memory:).|postgres(ql)?(\+\w+)?://", url.get_secret_value()):
            raise ValueError("must be sqlite:///path/to/file.db or start with postgres://")
        return url

    @field_validator("timezone")
    @classmethod
    def _is_a_zone(cls, name: str) -> str:
        try:
            return ZoneInfo(name).key
        except (KeyError, ValueError, OSError):
            for zone in available_timezones():
                if zone.lower() == name.lower():
                    return zone
        raise ValueError("must be a time zone such as Europe/Amsterdam")

    @field_validator("currency")
    @classmethod
    def _is_a_currency(cls, code: str) -> str:
        if not is_currency(code.upper()):
            raise ValueError("must be a currency code such as EUR")
        return code.upper()

    @field_validator("privacy_url")
    @classmethod
    def _is_a_page(cls, url: str | None) -> str | None:
        if url and not re.fullmatch(r"https?://[\w-]+\.[^\s<>\"]{2,500}", url):
            raise ValueError("must be a page's address such as https://example.com/privacy")
        return url

    @field_validator("locales_dir")
    @classmethod
    def _is_a_folder(cls, path: Path | None) -> Path | None:
        if path and not path.is_dir():
            raise ValueError("must be an existing folder")
        return path

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone)

    def proxy_for(self, url: str) -> str | None:
        parts = urlsplit(url)
        proxy = self.https_proxy if parts.scheme == "https" else self.http_proxy
        if not proxy or urllib.request.proxy_bypass_environment(parts.netloc, {"no": self.no_proxy or ""}):  # type: ignore[attr-defined]
            return None
        return proxy.get_secret_value()

    @property
    def webhook_secret(self) -> str:
        """Returns the webhook's secret.

        Unless set, it is derived from the bot token, so that every process agrees on it.
        """
        if self.telegram_webhook_secret:
            return self.telegram_webhook_secret.get_secret_value()
        return hashlib.sha256(b"webhook:" + self.telegram_bot_token.get_secret_value().encode()).hexdigest()

    @property
    def secrets(self) -> list[str]:
        """Lists what logs must hide. A value of a few characters is left out, as it would blank out ordinary words."""
        values = [value.get_secret_value() for _, value in self if isinstance(value, SecretStr)]
        if self.heartbeat_url:
            values += _secret_parts(self.heartbeat_url.get_secret_value())
        return [value for value in (*values, self.webhook_secret) if len(value) >= 6]


def gather(environ: Mapping[str, str] = os.environ, env_file: Path = Path(".env")) -> dict[str, str]:
    """Collects the raw values. The environment wins over the file, and an empty value counts as unset."""
    given = {name: value.strip() for name, value in environ.items() if value.strip()}
    proxies = {name.upper(): given.pop(name) for name in _ALSO_IN_LOWER_CASE if name in given}
    return envfile.read(env_file) | given | proxies


def misspelt(values: Mapping[str, str], in_file: Collection[str] = ()) -> dict[str, str]:
    """Finds the names that are no setting, each with the one that was probably meant.

    The environment is shared with other programs, so there a name has to come close to a setting that is unset.
    """
    known = {name.upper().replace("_", ""): name.upper() for name in Settings.model_fields}
    found = {}
    for name in sorted(set(values) - set(known.values())):
        bare = name.upper().replace("_", "")
        is_ours = name in in_file
        close = difflib.get_close_matches(bare, known, 1, 0.65 if is_ours else 0.87)
        if close and (is_ours or known[close[0]] not in values):
            found[name] = known[close[0]]
    return found


def load(values: Mapping[str, Any]) -> Settings:
    try:
        return Settings(**{name: values[name.upper()] for name in Settings.model_fields if name.upper() in values})
    except ValidationError as error:
        faults = []
        for fault in error.errors():
            name = str(fault["loc"][0]).upper()
            if fault["type"] == "missing":
                slips = [typed for typed, meant in misspelt(values).items() if meant == name]
                hint = f"did you mean it by {slips[0]}?" if slips else _WHERE_TO_FIND[name]
                faults.append(f"{name} is not set ({hint})")
            else:
                faults.append(f"{name} {re.sub('^(Value error,|Input) ', '', fault['msg'])}")
        raise SettingsError("; ".join(faults) + ". Settings go in the environment or in .env.") from None


def check_disk_lasts(settings: Settings, values: Mapping[str, Any]) -> None:
    on_sqlite = settings.database_url.get_secret_value().startswith("sqlite")
    if values.get("DYNO") and on_sqlite and not settings.allow_sqlite_on_dyno:
        raise SettingsError(
            "A dyno's disk is wiped daily, and a SQLite database with it. Set DATABASE_URL to a PostgreSQL "
            "database, or set ALLOW_SQLITE_ON_DYNO=true to accept losing every link and the journal."
        )
