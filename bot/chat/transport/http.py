"""Makes python-telegram-bot's HTTP calls with aiohttp, which needs a fraction of the default's CPU."""

import os
import warnings
from typing import IO, Any

import aiohttp
from telegram import Bot
from telegram.error import NetworkError, TimedOut
from telegram.request import BaseRequest, RequestData

from bot import network
from bot.bounds import OutOfBounds
from bot.settings import Settings

SECONDS = 10.0
UPLOAD_SECONDS = 120.0

# Polling and sending use raw calls on purpose, and `retry_after` is read in both of its types.
warnings.filterwarnings("ignore", "Please use 'Bot.|.*attribute `retry_after` will be of type")


class AiohttpRequest(BaseRequest):
    def __init__(self, proxy: str | None = None) -> None:
        self._proxy = proxy
        self._session: aiohttp.ClientSession | None = None

    @property
    def read_timeout(self) -> float:
        return SECONDS

    async def initialize(self) -> None:
        self._session = self._session or network.session(self._proxy)

    async def shutdown(self) -> None:
        if self._session:
            await self._session.close()
            self._session = None

    async def do_request(
        self,
        url: str,
        method: str,
        request_data: RequestData | None = None,
        read_timeout: Any = None,
        write_timeout: Any = None,
        connect_timeout: Any = None,
        pool_timeout: Any = None,
    ) -> tuple[int, bytes]:
        assert self._session
        seconds = read_timeout if isinstance(read_timeout, int | float) else SECONDS
        form: Any = request_data.json_parameters if request_data else None
        if request_data and request_data.contains_files:
            seconds = UPLOAD_SECONDS
            form = aiohttp.FormData(form)
            for field, (filename, content, media_type) in request_data.multipart_data.items():
                form.add_field(field, _to_hand_over(content), filename=filename, content_type=media_type)
        try:
            async with self._session.request(method, url, data=form, timeout=aiohttp.ClientTimeout(seconds)) as got:
                return got.status, await network.read(got)
        except TimeoutError:
            raise TimedOut from None
        except OutOfBounds as limit:
            raise NetworkError(f"a reply of {limit}") from None
        except aiohttp.ClientError as error:
            # The error's own text may hold the URL, and with it the token.
            raise NetworkError(type(error).__name__) from None


def _to_hand_over(content: IO[bytes] | bytes) -> IO[bytes] | bytes:
    """Gives aiohttp its own handle on a file.

    aiohttp closes a file in a thread, which fails if its owner closes it at that moment.
    """
    return content if isinstance(content, bytes) else os.fdopen(os.dup(content.fileno()), "rb")


def make_bot(settings: Settings, request: BaseRequest) -> Bot:
    origin = settings.telegram_api_url
    token = settings.telegram_bot_token.get_secret_value()
    return Bot(token, f"{origin}/bot", f"{origin}/file/bot", request=request, get_updates_request=request)
