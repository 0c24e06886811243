"""Issues a voucher twice under one code. An announcement relies on Leat to refuse the second."""

from bot.leat import Code, Refused
from bot.loyalty.first_day.trial import Trial
from bot.loyalty.kinds.issue import CODE_LENGTH
from bot.loyalty.problems import unless_refused


async def try_it(trial: Trial) -> None:
    promotions = await unless_refused(trial.leat.promotions(), [])
    # A promotion with a limit might lose a voucher to the check for good.
    if not (unlimited := [each for each in promotions if not each.voucher_limit]):
        return trial.skip("first-day-no-promotion")
    promotion = min(unlimited, key=lambda each: bool(each.limit_per_contact))
    holder = None if promotion.limit_per_contact else trial.contact_uuid  # Otherwise that limit would refuse.
    code = trial.core.code(CODE_LENGTH)
    trial.member.voucher_codes.append(code)

    async def issue() -> bool:
        await trial.books.note_a_write()
        uuid = (await trial.leat.create_voucher(promotion.uuid, code, holder)).uuid
        is_new = uuid not in trial.member.vouchers
        trial.member.vouchers.append(uuid)
        return is_new

    await issue()
    try:
        is_twice = await issue()
    except Refused as refusal:
        if refusal.code != Code.VOUCHER_EXISTS:
            raise
        is_twice = False
    return trial.find("voucher", "twice" if is_twice else "once")
