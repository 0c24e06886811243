## The counter, after scanning a card

counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Balance: { $balance }
counter-no-balance = Leat cannot be reached, so the balance is unknown. A sale will be queued.
counter-balance-to-come = Leat has not answered yet, so the balance is unknown. A sale will be queued.
counter-rest-to-come = Leat has not sent all rewards and vouchers, so some may be missing here.
counter-shown-is-gone = ⚠️ That code cannot be used: it was used already, was cancelled, or is not valid now.
code-unknown = No such card, reward or voucher was found. Check the code, or use the customer's email address.
voucher-is-nobodys = This voucher belongs to no customer yet. In the chat, send /collect with its code and then the customer's address.
counter-shop = Booking on { $shop }
receipt-shop = 🏪 { $shop }
counter-prompt = <b>Type the amount</b> of the sale, such as 12.50.
counter-closed = No scan is open, so nothing was booked. Scan the customer's card first.
counter-ended = This scan has ended, and no sale was booked on it.
counter-other-scan = That amount belongs to an earlier scan, so nothing was booked. The open scan is { $customer }: type their amount without replying, or scan the earlier card again.
counter-still-open = Nothing was booked. The next amount goes to { $customer }.
counter-scan-stays = The scan of { $customer } is still open.
counter-searching = ⏳ Leat is slow to say whose code this is. Wait for the customer to appear before you type an amount, or scan their card instead.
counter-still-searching = Leat has not said yet whose code that is, so nothing was booked. Type the amount when the customer appears. If they do not, scan their card, or type their address and the amount.
scan-in-private = Nothing was booked. Scan a code in your private chat with me, not in the group.
counter-whose-amount = Nothing was booked, because your message before this one may have been about somebody else. If this is for { $customer }, send it again.
counter-no-command = A scan is open, so no command is needed here. Type just the amount, such as 12.50.
counter-retype = ✏️ <b>Type the right amount</b> for { $customer } within { $minutes } min, or tap Cancel.
retype-no-longer = Nothing was booked: this receipt takes no amount now, or not at this shop. Use /sale.
counter-desk-changed = The shop of this scan is no longer one that you book on, so nothing was booked. Scan the card again.
counter-restored = I was restored from a backup after this scan. Check with /lookup in the staff group whether the sale is there; if not, scan the card again.
card-expired = That card code has expired or was replaced. Ask the customer to tap Refresh.

## The till: an employee's own chat

till-home =
    🧾 <b>This chat is your till.</b>
    Scan a customer's card with your camera, or type its code.
    Or type who and how much: <code>anna@example.com 12.50</code>
    /help has every command.
till-not-understood = I didn't understand that, so nothing was booked.
till-address =
    Nothing was booked. For a sale, type the amount after the address: <code>{ $email } 12.50</code>
    For a customer's rewards, use /redeem.

## Spending a customer's credits

spend-choose = Which reward?
spend-nothing = No reward is within reach yet.
spend-confirm =
    🎁 <b>{ $title }</b> for <b>{ $price }</b>?
    { $customer } will have { $left } left.
spend-needs-consent = Without the code from their card, the customer confirms in their own chat. If they are not linked, it takes a manager.
spend-expired = This has expired, and nothing was taken. Scan the card or send /redeem again.
spend-forgotten = This confirmation no longer works. /lookup shows whether the reward was booked.
spend-not-yours = A colleague is serving this customer. Send /redeem yourself.
spend-out-of-reach = The customer can no longer have this reward: the balance is too low, or it is gone.

## Refunding a part of a sale

button-refund = 💸 Refund a part
button-refund-more = 💸 Refund more
refund-nothing-left = { $ref } has been refunded in full, so nothing is left to refund.
refund-question =
    💸 <b>Refund on { $ref }</b> · { $customer }
    The sale was { $amount }. Left to refund: <b>{ $rest }</b>.
refund-reply = { $name }, <b>reply to this message</b> with the amount that you gave back.
refund-not-a-reply = Nothing was booked. If that amount is the refund, send it <b>as a reply</b> to my question about it.
refund-type = <b>Type the amount that you gave back</b> within { $minutes } min, or tap Cancel.
refund-ends-scan = The scan that was open has ended. Scan that card again for its sale.
refund-still-open = Nothing was booked. The next amount is a refund on { $ref }; /cancel ends that.
refund-whose-amount = I cannot tell whether that amount is meant as the refund. If it is, type it again without replying.
refund-only-the-amount = Send only the amount that you gave back, such as 4.50. To add a reason, use /refund.
refund-expired = The question about the refund has expired, so nothing was booked. Tap the button on the receipt again, or scan a card for a sale.
refund-closed = This question is closed, and takes no amount any more.

## The wrong person or the wrong place. These also appear as pop-ups.

no-longer-staff = You are no longer on this shop's staff, so nothing was booked. Only current members of the staff group can use the till.
sale-not-staff = That reads as a sale, but you are not, or no longer, on this shop's staff, so nothing was booked. To link your own account, send only your address.
use-the-main-group = You manage the main staff group, and this is a branch's. Do that in the main group, or in your private chat with me.
no-shop-here = This group or topic is not bound to a shop, so I did nothing. Use a staff group, or have a manager of the main group send /bind here.
unknown-till-command = I have no command /{ $name }, so I did nothing.
help-no-topic = I have no help on “{ $text }”.
