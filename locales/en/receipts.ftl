## What an operation is. $original is the reference of the transaction that is undone.

what-sale = Sale of { $amount }
what-give = Gift of { $credits }
what-take = Deduction of { $credits }
what-refund = Refund of { $amount } on { $original }
what-reverse = Reversal of { $original }
what-redeem = Reward: { $title }
what-spend = Reward at the counter: { $title }
what-unredeem = Reversal of { $original } ({ $title })
what-token = Token for { $amount }
what-claim = Claim of a token for { $amount }
what-collect = Handover: { $title }
what-voucher = Voucher: { $title }
what-issue = Voucher with an announcement: { $title }
what-with-credits = { $what }, { $credits }

## Receipts

receipt-head = { $icon } <b>{ $what }</b> · { $customer }
receipt-change = <b>{ $credits }</b>
receipt-change-balance = <b>{ $credits }</b> · new balance { $balance }
receipt-reason = Reason: { $reason }
receipt-by = by { $name }
receipt-approved = approved by { $name }
receipt-late = ⚠️ <b>Landed late.</b> Leat booked what looks like { $ref } after a manager had settled it. If the customer now has it twice, or should not have it, tap Undo below.
the-customer = the customer
no-customer = no customer named
card-ending = card …{ $digits }
status-queued = Queued. Nothing has moved yet; this message will show the result.
status-delayed = Queued: Leat cannot be reached. It goes through by itself when Leat is back, so don't send it again.
status-key = Queued: Leat rejects the bot's key, so please tell the owner. It goes through once the key is renewed; don't send it again.
status-confirming = Still confirming with Leat. Don't send it again; this message will show the result.
status-unknown =
    Leat did not answer, and I cannot tell whether this was booked. { $similar ->
        [0] I see nothing like it at Leat.
        [one] One transaction at Leat looks like it.
       *[other] { $similar } transactions at Leat look like it.
    } I keep looking. A manager can check in Leat's dashboard and decide.
status-restored = This comes from a backup, and I cannot tell whether it has been booked since. Transactions at Leat that look like it: { $similar }. I keep looking. A manager can check in Leat's dashboard and decide.
status-from-a-backup = It was open when a backup was made, so it may have been carried out earlier.
status-held = Waiting for a manager's approval ({ $credits }): { $reason }. The request expires { $until }.
status-handover-held = Don't hand it over yet. It waits for a manager's approval: { $reason }. The request expires { $until }.
status-failed = Nothing moved. { $cause }
status-undone = Reversed by { $ref }.
status-vouched = Leat has not confirmed this; { $name } says that it went through.
status-token-sent = Worth about { $credits }. The link goes to the customer's private chat, and waits if they have not linked yet.
status-token-open = Worth about { $credits }. The link and its QR code follow.
status-hand-over = Paid. Hand it over now.
status-code-sent = This reward is a code. The customer finds it in their /wallet once they are linked.
status-retype = Wrong amount? Reply to this with the right one, within { $minutes } min.
status-retype-own = Wrong amount? Reply to this with the right one.
status-booked-as = This sale has since been entered as { $ref }.
status-slip = ⚠️ The address looks like a slip for { $meant }.
status-token-instead = Or send /token with the amount: they scan its QR code and claim it at their table.
call-a-manager = 🔔 A manager is needed: <b>{ $what }</b> · { $customer } ({ $ref }). See its receipt above, or /pending.
token-to-show =
    🎟 Earns as much as a purchase of { $amount } ({ $ref }). It pays whoever claims it first, once.
    { $link }
token-without-telegram = No Telegram? <a href="{ $link }">It can be claimed on the website.</a>
question-again = The same customer and amount came by less than a minute ago. Book it again?
question-meanwhile = While this waited, the same amount was entered again for this customer. Book this one too?
question-mirror = Leat's history has a later transaction that looks like a reversal of this one, made outside the bot. Go ahead anyway?
question-refund-mirror = Leat's history has a transaction, made outside the bot, that looks like a reversal of an earlier refund on this sale. Count that refund as undone, and go ahead?
question-collected = This reward has been handed over already. Give the credits back anyway?
question-digital = The customer has been given this reward's code, and may have used it. Give the credits back anyway?
question-paid-back = Leat's history has a later transaction that looks like a reversal of this reward, so the credits may have been given back. Hand it over anyway?
question-unusual = That is far above this shop's usual sale of about { $usual }. Is the amount right?
question-part = The reason mentions “{ $text }”, but this takes back the whole sale. For a part, use /refund. Reverse all of it?
question-amount = The reason mentions { $text }, which is not the amount above. Is the amount above right?
question-which = Your message names another customer or reference than the receipt that you replied to. Go ahead with the one above?
question-address = No member has this address, and it looks like a slip for { $text }. Make the link for it as it was typed?
question-customer = Waiting for the customer to agree in their own chat. Don't hand it over yet.
held-large = it is above the limit for one operation
held-daily = it would pass this employee's daily total
held-foreign = it undoes somebody else's transaction
held-old = it undoes an older transaction
held-elsewhere = it undoes a transaction that is not this branch's, so a manager of the main group decides
held-left = whoever asked for it is no longer staff there
held-unlinked = the customer showed no card code and is not linked, so I cannot ask them
held-restored = it comes from a backup and may have been booked since, so check with /lookup first
ended-waiting = It expired while it was queued, because Leat could not be reached. Please try again.
ended-with-its-announcement = It was not asked for again, because its announcement is not going to this customer now.
ended-unanswered = The request expired without an answer.
ended-withdrawn = The request was withdrawn.
ended-declined = { $name } declined it.
ended-by-customer = The customer said no.
ended-dropped = Leat never confirmed it, and { $name } dropped it. If it is booked after all, I will say so.
ended-but-landed = It was booked after all, as { $ref }.
edit-stands = ✏️ Editing changes nothing. <b>{ $what }</b> for { $customer } ({ $ref }) stands as it was first sent. To correct it, use the buttons on its receipt, and then send a new message.

## Open operations

pending-title = ⏳ <b>Open operations: { $count }</b>
pending-none = No operations are open.
pending-decided = Noted. The receipt of { $ref } shows the result.
pending-row =
    <code>{ $ref }</code> · <b>{ $what }</b> · { $customer }
    { $state } · age: { $age }
state-queued = Queued
state-asking = Waiting for a yes or no
state-held = Waiting for a manager
state-sent = Being sent
state-unknown = Outcome unknown

## A customer's own redemption or claim. $what is one of the "what-" messages.

my-redeemed = ✅ <b>{ $title }</b> is yours, for { $credits }.
my-collection-code = Show this code at the counter: <code>{ $code }</code>
my-digital-code = Your code: <code>{ $code }</code>
my-expiry = Collect it before { $when }.
my-claimed = 🎉 Claimed: <b>{ $credits }</b>
my-delayed =
    ⏳ <b>{ $what }</b>
    This is queued, and nothing has moved yet. I keep trying and will update this message ({ $ref }).
my-confirming =
    ⏳ <b>{ $what }</b>
    Still confirming. There is no need to try again: I will update this message ({ $ref }).
my-with-staff =
    ⏳ <b>{ $what }</b>
    I could not confirm this, so I have asked the staff to check. Please don't try again: I will update this message ({ $ref }).
my-failed = ❌ <b>{ $what }</b>
my-undone = ↩️ <b>{ $what }</b> was reversed by the shop.
consent-question = ❓ { $name } at the counter wants to give you <b>{ $title }</b> for <b>{ $price }</b> from your balance. Is that what you asked for?
my-no = You said no.
consent-to-hand-over = ❓ { $name } at the counter wants to hand over <b>{ $title }</b>, which you have paid for. Is that what you asked for?
consent-waits =
    ⏳ <b>{ $what }</b>
    This is under way. I will update this message.
consent-given = ✅ <b>{ $what }</b>
