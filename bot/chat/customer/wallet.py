"""What a customer has yet to collect, use or claim."""

from bot.chat.customer.common import home
from bot.chat.screens import Screen, button, lines
from bot.chat.translator import Translator
from bot.chat.visits import CustomerVisit, customers
from bot.leat.models import Time
from bot.loyalty.customers import account_of
from bot.loyalty.kinds import token
from bot.loyalty.members import accounts
from bot.store import outbox

MOST_BUTTONS = 20


def _until(t: Translator, row: str, expiry: Time | None) -> str:
    return f"{row} · {t('wallet-until', when=t.when(expiry.timestamp()))}" if expiry else row


@customers.command("wallet")
@customers.tap("wallet")
async def wallet(visit: CustomerVisit) -> Screen:
    t, held = visit.t, await accounts.wallet(visit.core, account_of(visit.person))
    sections: dict[str, list[str]] = {
        "wallet-rewards": [
            _until(t, t("wallet-item", title=each.name, code=code), each.expires_at) for code, each in held.rewards
        ],
        "wallet-vouchers": [
            _until(t, t("wallet-item", title=each.title, code=each.code), each.expiration_date)
            for each in held.vouchers
        ],
        "wallet-digital": [t("wallet-item", title=op.title, code=op.detail.code) for op in held.digital],
        "wallet-tokens": [
            t("wallet-token", amount=t.amount(op.amount, op.unit), link=op.detail.link, when=t.when(op.created_at))
            for op in held.tokens
        ],
    }
    body = ["\n" + lines(t(heading), *rows) for heading, rows in sections.items() if rows]
    claims = [
        [button(t.plain("button-claim-amount", amount=t.amount(op.amount, op.unit)), "claim", op.ref)]
        for op in held.tokens[:MOST_BUTTONS]
    ]
    return Screen(lines(t("wallet-title"), *(body or ["", t("wallet-empty")])), [*claims, [home(visit)]])


@customers.tap("claim")
async def claim(visit: CustomerVisit) -> None:
    async with visit.core.db.read() as db:
        subject = await outbox.subject_of(db, visit.chat_id, visit.tapped or 0)
    # The token's own message becomes the receipt; the wallet stays, with its other buttons.
    screen = visit.tapped if subject == f"token:{visit.arguments}" else None
    await token.claim(visit.core, visit.person, visit.arguments, visit.key, visit.at, screen)
