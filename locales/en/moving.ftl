## Joining without an address

welcome-onetap =
    <b>New here?</b> Tap Join, and your card is ready. It is free.
    A member already? Send me your <b>email address</b>.
ask-address-or-join = New here? Tap Join; that needs no address.
poster-how-onetap = It is free, and takes one tap in Telegram.
onetap-joined = ✅ <b>You're in.</b>
onetap-closed = Joining without an address is turned off. Send /start to see what you can do.
onetap-unsure = The loyalty system has not confirmed that. Tap Join again; you will not get a second card.
onetap-refused = The loyalty system would not sign you up without an address. Send me your email address, or ask at the counter.
onetap-too-often = You have joined several times within an hour. Please try again later.
onetap-has-address = You have joined before, and that account has an email address now.
invited-needs-address = Your friend's invitation counts only if you join with an email address.
button-join-uninvited = Join without address or invitation
settings-no-address = Your card has no email address, so it lives in this Telegram account alone.
unlink-no-address =
    Unlink your card? <b>It has no email address, so no code can bring your balance back.</b> Only Join in this Telegram account can.

    Erasing also removes your Telegram identity from this bot's records; only the figures remain.
erase-strands = ⚠️ <b>If you erase, you lose your card without an address for good</b>, with <b>{ $balance }</b> and any rewards and vouchers on it.
erase-strands-unread = ⚠️ <b>If you erase, you lose your card without an address for good</b>, with its balance and any rewards and vouchers on it.
erase-needs-leat = Your data is not erased yet: the loyalty system has not confirmed that it forgot your card. Please try again in a moment.

## Adding an address, and moving to a new one

address-question = ✉️ Add an email address to your card? Then you keep your balance even if you lose this Telegram account. I ask only this once; it is in /settings too.
button-add-address = ✉️ Add an address
button-not-now = Not now
ask-address-to-add = Send me your <b>email address</b>, and I'll mail you a code to add it to your card.
code-sent-to-move = 📬 I asked for a code for { $email }. <b>Type it here</b> within 10 minutes.
address-is-final = Your card and any account at that address then become one, for good. So use only your own address.
address-proven = 👍 That is the right code for { $email }.
relink-or-move = To keep your balance under the new address, move it there. A manager has to approve that.
button-move-to = Move everything to { $email }
button-move = Move everything
button-switch = Only switch accounts
button-withdraw-move = Withdraw my request
move-standing = { $email }: <b>{ $balance }</b>
move-or-switch =
    <b>Move everything</b> makes one account of both, at { $new }. A manager has to approve it, and it cannot be undone.
    <b>Only switch</b> links { $new } at once, and leaves your balance on { $old }.
move-choice-stale = This choice has expired, or has been made already. To start again, use /link.
move-under-way = A move of this account is still open ({ $ref }). Please wait for its end, or withdraw it on its message while it waits for a manager.
move-still-watched = I am still watching an earlier move of this account ({ $ref }), so another has to wait. Please try again tomorrow.
address-refused = The loyalty system would not take that address. Your account is as it was; please ask at the counter.
onetap-left = ⚠️ Your earlier card without an address has not come along. To add it to this account, /unlink, tap Join, and send this address again.
onetap-gone = The shop no longer has this card. If you added an address to it, send me that address. Otherwise /unlink, and join again.
move-sides = Old account: { $old } · new account: { $new }
undo-left-behind = This was booked before the customer's accounts were merged, and Leat has not moved it along. Use /give or /take instead.
move-finishing = Your account is moving to its new address right now. Please try again in a moment.
move-not-theirs = The account is no longer linked to whoever asked for the move.
move-address-changed = The account at the new address has changed since its code was typed. It takes a new code.

## The receipt of a move

what-address = Adding an address
what-merge = Move to a new address
cell-address = address added
cell-merge = accounts merged
state-with-leat = Leat is working on it
my-move-open = ⏳ <b>Moving to { $email }</b>
my-move-held = This waits for a manager, until { $until }. Keep using your card; I will update this message ({ $ref }).
my-move-queued = The loyalty system has yet to confirm this. Keep using your card; I will update this message ({ $ref }).
my-move-accepted = The loyalty system is working on it, which can take a few minutes. Keep using your card; I will update this message ({ $ref }).
my-move-with-staff = This takes longer than it should, so I have asked the staff to check. Keep using your card; I will update this message ({ $ref }).
my-move-done = ✅ <b>Your account is now at { $email }.</b>
move-no-address = no address
move-route = { $old } → { $new }
status-move-held = The customer has proven both addresses, and asks to merge the two accounts, which hold { $total } together. <b>A merge cannot be undone</b>, so it waits for a manager's approval. The request expires { $until }.
status-move-accepted = Leat has accepted it, and takes a few minutes. You can serve the customer as usual.
status-move-slow = Leat accepted it, but I have not seen the two accounts become one. I keep looking. A manager can check in Leat's dashboard and decide.
status-move-unknown = I cannot tell whether Leat got the request, and have not seen the two accounts become one. I keep looking. A manager can check in Leat's dashboard and decide.
move-after-all = Leat has made the move after all. See { $ref }.
receipt-late-final = ⚠️ <b>Landed late.</b> Leat carried out { $ref } after a manager had settled it.

## The check after a move

move-checking = I am checking that the balances add up.
move-adds-up = The balances add up: <b>{ $balance }</b>.
move-differs = ⚠️ The balances do not add up. There should have been <b>{ $expected }</b> after the move, but there were <b>{ $found }</b>.
move-prepaid-differs = ⚠️ Prepaid: <b>{ $expected }</b> before the move, and <b>{ $found }</b> after it. That is right only if the rest was spent meanwhile.
move-missing-vouchers = ⚠️ Vouchers that did not come along: { $count }
move-missing-cards = ⚠️ Plastic cards that did not come along: { $count }
move-missing-rewards = ⚠️ Rewards to collect that did not come along: { $count }
my-move-shop-told = I am telling a manager the same, and have booked nothing myself.
move-nothing-booked = I have booked nothing. A manager can check in Leat's dashboard and put it right. For an hour, I will say if the rest arrives by itself.
move-arrived-late = ✅ What was missing has arrived. The balance is now <b>{ $balance }</b>.
move-made-up-for = ✅ A transaction at Leat has made up the difference. The balance is now <b>{ $balance }</b>.
move-undo-amends = If somebody has made up for it as well, so that the customer has it twice, undo that.
my-move-unchecked = ⚠️ I could not check that the balances add up. Please look at /balance, and tell the shop if something is missing.
move-unchecked = ⚠️ I could not check that the balances add up. A manager can look in Leat's dashboard.
my-move-check-title = <b>About your move to a new address</b> ({ $ref })
move-check-title = 🔔 <b>For a manager: two accounts were merged</b> · { $customer } ({ $ref })
move-check-contact = Contact at Leat: <code>{ $contact }</code>
