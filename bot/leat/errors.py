"""Defines the ways in which a call to Leat can fail, sorted by what may have happened."""

from enum import IntEnum

from bot.tasks import Transient


class Code(IntEnum):
    """Lists Leat's documented error codes. Each has a sentence `leat-<code>` in the locales."""

    INVALID_INPUT = 1003
    NO_SHOP = 1008
    CREDIT_MAXIMUM = 1015
    TOO_FEW_CREDITS = 1017
    NO_STOCK = 1018
    CLAIM_LIMIT = 1019
    NO_POS_TRANSACTION = 1027
    NO_CREDIT_RECEPTION = 1028
    TOKEN_REDEEMED = 1034
    NO_TOKEN = 1041
    REWARD_INACTIVE = 1052
    BAD_ACCOUNT_SECRET = 1053
    SHOP_WITHOUT_PROGRAMME = 1102
    NO_PROGRAMME = 1103
    POS_TRANSACTION_LINKED = 6001
    NO_REWARD = 6003
    ACCOUNT_INACTIVE = 7002
    WRONG_CODE = 13010
    PROGRAMME_INACTIVE = 55018
    OTHER_SHOP = 55024
    NO_CONTACT = 55031
    NO_PORTAL = 55032
    UNIT_EXISTS = 55045
    NO_DEFAULT_UNIT = 55046
    USAGE_LIMIT = 60000
    IN_PROGRESS = 60001
    NO_IDENTIFIER = 60003
    IDENTIFIER_INACTIVE = 60004
    CONTACT_EXISTS = 60005
    IDENTIFIER_EXISTS = 60006
    NO_UNIT = 60007
    ATTRIBUTE_EXISTS = 60009
    NO_RECORD = 60013
    IDENTIFIER_LINKED = 60014
    NOT_ANONYMOUS = 60016
    TOKEN_NEEDS_CREDITS = 60018
    TOKEN_NEEDS_UNITS = 60019
    NO_PROMOTION = 80002
    VOUCHER_EXISTS = 80003
    NO_VOUCHER = 80004
    VOUCHER_REDEEMED = 80005
    VOUCHER_EXPIRED = 80006
    VOUCHER_LIMIT = 80008
    VOUCHER_DEACTIVATED = 80012
    VOUCHER_INACTIVE = 80014
    VOUCHER_NOT_ALLOWED = 80017  # The voucher is locked.
    VOUCHER_NOT_ACCEPTED = 80020  # Its promotion is inactive.
    GONE_OR_EXPIRED = 80300


INTERNAL_ERROR = 1000
"""This code comes with HTTP 400 like a refusal, but says nothing about what was booked."""


class LeatError(Exception):
    """Signals that a call to Leat failed. Messages never quote Leat's reply, which may hold an address or a code."""


class Refused(LeatError):
    """Signals that Leat understood the request and did not carry it out."""

    def __init__(self, status: int, code: int) -> None:
        super().__init__(f"Leat refused the request (HTTP {status}, code {code})")
        self.status = status
        self.code = code
        self.missing_contact: str | None = None
        """The request named this contact, and Leat does not have it."""


class Unavailable(LeatError, Transient):
    """Signals that Leat is unavailable and nothing was written, so the request may be made again."""

    def __init__(self, cause: str, retry_after: float = 0) -> None:
        super().__init__(f"Leat is unavailable ({cause})")
        self.retry_after = retry_after


class KeyRejected(Unavailable):
    def __init__(self) -> None:
        super().__init__("it rejected the API key")


class Unknown(LeatError, Transient):
    """Signals that the request may or may not have been carried out."""

    def __init__(self, cause: str) -> None:
        super().__init__(f"Leat's answer is unknown ({cause})")


class TooLarge(LeatError, Transient):
    """Signals that a reply to a read is past one of our limits. Asking again at once would not help."""

    def __init__(self, limit: str) -> None:
        super().__init__(f"Leat's reply is too large ({limit})")
