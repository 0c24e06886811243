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
status-failed = Nothing moved. { $cause }
status-undone = Reversed by { $ref }.
status-vouched = Leat has not confirmed this; { $name } says that it went through.
status-token-sent = Worth about { $credits }. The link goes to the customer's private chat, and waits if they have not linked yet.
status-token-open = Worth about { $credits }. The link and its QR code follow.
status-hand-over = Paid. Hand it over now.
status-code-sent = This reward is a code. The customer finds it in their /wallet once they are linked.
status-retype = Wrong amount? Reply to this with the right one, within { $minutes } min.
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

## The counter, after scanning a card

counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Balance: { $balance }
counter-no-balance = Leat cannot be reached, so the balance is unknown. A sale will be queued.
counter-shop = Booking on { $shop }
counter-prompt = <b>Type the amount</b> of the sale, such as 12.50.
counter-closed = No scan is open, so nothing was booked. Scan the customer's card first.
counter-ended = This scan has ended, and no sale was booked on it.
counter-other-scan = That amount belongs to an earlier scan, so nothing was booked. The open scan is { $customer }: type their amount without replying, or scan the earlier card again.
counter-still-open = Nothing was booked. The next amount goes to { $customer }.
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

## Spending a customer's credits, and adding a member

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
enrol-done = ✅ { $customer } is a member now. They can see their balance at @{ $bot }.
enrol-known = { $customer } is a member already. They can see their balance at @{ $bot }.
enrol-unsure = Leat did not answer, so I cannot tell whether they were added. Send it again; that does no harm.
enrol-closed = Adding members is turned off. A manager can turn it on in /setup.

## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> writes:
    { $text }

    Reply to this message, and I pass your answer on.
answer-sent = ✉️ Your answer was sent to the customer.
answer-only-text = I can pass on text only, so nothing was sent.
answer-too-long = That is too long to pass on. Keep it within { $most } characters.
answer-blocked = Your answer did not arrive: the customer has blocked the bot or left Telegram.

## Looking things up

lookup-title = 🧑 <b>{ $customer }</b> has <b>{ $balance }</b>
recent-title = 🧾 <b>Latest transactions</b>
row-customer = { $customer }
row-undone = <i>reversed</i>
quote = { $amount } would earn <b>{ $credits }</b>. Nothing was booked.
units-title = <b>Units</b>: put one after an amount. Without one, an amount is money.
units-row = <code>{ $name }</code> · { $label }
newunit-done = Added the unit <code>{ $name }</code> ({ $label }). Give it an earning rule in Leat's dashboard.
newunit-unsure = Leat did not answer. Check /units to see whether the unit was added.
help-staff = <b>Staff commands.</b> Name a customer by email address, card number, @username or the code on their /card. Quicker still: scan their card with your phone's camera.
help-row = <code>{ $usage }</code> – { $does }
group-main = At the counter
group-corrections = Corrections
group-lookups = Looking up
group-managers = Managers
group-rare = More
help-staff-end = Reply to a receipt instead of typing its reference. A chain's manager can send /bind in another group or topic to tie it to another shop.
example = Example: <code>{ $usage }</code>

## Setting up

id = This group's id is <code>{ $id }</code>.
id-to-set = There is no staff group yet. To make it this one, open the link that the bot printed as it started; <code>loyalty-bot doctor</code> prints it too. Or set STAFF_CHAT_ID to this group's id, <code>{ $id }</code>, and restart the bot.
live =
    🎉 <b>The bot is live</b>, and books on <b>{ $shop }</b>. Everyone in this group is staff, and its administrators are managers.

    1. Check the settings with /setup. The time zone is { $timezone } and the currency { $currency }.
    2. Print a /poster, so that customers can join.
    3. Have each employee open @{ $bot } and tap Start. That chat is their till.
live-needs-rights = ⚠️ Make me an administrator of this group. Otherwise I miss commands and cannot tell who is staff.
live-which-shop = This is the staff group now. Which shop should it book on? An administrator chooses.
live-no-shops = This is the staff group now, but your Leat account has no shop. Create one in Leat's dashboard, and then send /start here.
live-not-yet = No shop has been chosen yet, so nothing was booked. Send /start in the staff group.
bind-choose = Which shop should commands here book on?
bind-search = There are { $count }. To search, send /bind with a part of the name.
bind-done = Commands here now book on <b>{ $shop }</b>. Everyone in this group counts as staff. /unbind ends that.
bind-main-group = The main group books on the shop that was chosen for it, or on LEAT_SHOP_UUID if that is set. Send /bind in another group or in a topic.
unbind-done = This chat is no longer bound to a shop of its own.
unbind-nothing = This chat is not bound to a shop of its own.
poster-caption = Print it on A5, or larger. /report counts who joins through it.
poster-languages = The same poster in another language:
poster-closed = ⚠️ Joining is turned off, so only members can use it. See /setup.
poster-name-too-long = Keep a poster's name within { $most } characters.
poster-not-sent = Telegram did not take the poster. Try again, or send /poster in your own chat with me.
alert-key = 🚨 <b>Leat rejects the bot's API key.</b> It may have expired. Sales are queued for up to a day and customers cannot see their balance. The owner should make a new key in Leat's dashboard and set LEAT_API_KEY.
alert-inactive = 🚨 <b>Leat says that the account or its loyalty programme is not active.</b> Nothing can be booked until the owner turns it on in Leat's dashboard.
alert-no-portal = 🚨 <b>Leat cannot mail codes</b>, so customers cannot link. The owner should turn on the Contacts Portal in Leat's dashboard.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Shop settings</b>. Tap one to change it.
setup-row = { $option }: <b>{ $value }</b>
setup-or-type = Tap a value, or type your own: <code>{ $usage }</code>
setup-changed = ⚙️ { $name } changed <b>{ $option }</b> from { $old } to <b>{ $new }</b>.
setup-unknown = There is no such setting. Choose from: { $choices }.
setup-invalid = “{ $text }” does not fit this setting, so nothing changed. /setup has buttons with values that do.
value-on = On
value-off = Off
value-as-in-leat = Leat's word
option-timezone = Time zone
about-timezone = It decides the times on receipts, and when a day begins for reports and limits.
option-currency = Currency
about-currency = Amounts are read and shown in it, earlier ones too. Nothing is converted.
option-language = Language
about-language = For the staff groups, and for customers whose own language I don't speak.
option-word = Word for credits
about-word = What I call credits, to customers and to staff. Leat's own pages and mails keep their word.
option-joining = Joining
about-joining = Whether customers can join in the chat, and staff can add members.
option-receipts = Till receipts in the group
about-receipts = Whether the group gets a silent copy of what staff book in their own chats. What needs a manager always comes, and rings.
option-approval = Approval above
about-approval = An employee's operation of more credits than this waits for a manager.
option-daily = Daily limit
about-daily = The credits that one employee can issue in a day without a manager.
option-undo = Minutes to undo
about-undo = For this long an employee can undo their own transaction without a manager.
option-most = Largest amount
about-most = A larger sale is refused as a typing mistake, whoever sends it.

## Report, digest and export. The coloured squares are the chart's legend.

report-title = 📊 <b>Report · { $period }</b>
report-against = In brackets: { $period }.
report-so-far = So far. In brackets: { $period }, up to the same point.
report-beside = { $name }: <b>{ $now }</b> { $trend } ({ $before })
report-sales = Sales to members
report-turnover = Turnover
report-buyers = Members who bought
report-new = – new
report-returning = – returning
report-incomplete = ⚠️ I know the till's sales only from { $when } on, so earlier figures may be too low.
report-joins = <b>Joined through</b>
source-chat = The chat
source-counter = The counter
source-token = A token link
source-friend = A friend's invitation
source-poster = A poster
source-named-poster = Poster “{ $name }”
report-rewards = <b>Top rewards</b>
report-totals =
    🟩 Issued: <b>{ $issued }</b>
    🟦 Spent: <b>{ $spent }</b>
    🟥 Reversed, refunded or taken: <b>{ $reversed }</b>
report-by-employee = <b>By employee</b>
report-by-shop = <b>By shop</b>
report-row = { $name }: 🟩 { $issued } 🟦 { $spent } 🟥 { $reversed }
report-customers = Customers, in the chat
report-outside = Till and portal
report-tokens = <b>Token links made</b> (counted above once claimed)
report-token-row = { $name }: { $count } · about { $credits }
report-flags = <b>Worth a look</b>
report-flag =
    { $count ->
        [one] 🚩 { $name } credited { $customer } once ({ $credits })
       *[other] 🚩 { $name } credited { $customer } { $count } times ({ $credits })
    }
report-open = ⏳ Open operations: { $count } ({ $refs }). See /pending.
report-more-flags = … and { $count } more. /export has them all.
report-more-in-private = A part of this report is for managers only, and I cannot write to you yet. Open @{ $bot } and send /report there.
digest-title = 🌅 <b>Daily digest · { $day }</b>
digest-unchecked = ⚠️ Leat's history is too long for me to read, so this day was not checked against it.
digest-agrees = ✅ The journal and Leat's history agree. Operations compared: { $count }.
digest-differences =
    { $count ->
        [one] ⚠️ One difference between the journal and Leat's history:
       *[other] ⚠️ { $count } differences between the journal and Leat's history:
    }
digest-missing = <code>{ $ref }</code>: the journal has { $ours }, but Leat's history does not have it.
digest-differs = <code>{ $ref }</code>: the journal has { $ours }, but Leat has { $theirs }.
digest-extra = <code>{ $ref }</code>: Leat has a further transaction of { $theirs } with this reference, which the journal does not have.
digest-unsettled = <code>{ $ref }</code>: the outcome is still unknown. See /pending.
export-caption = The audit trail from { $first } to { $last }. It holds customers' addresses: keep it private.
export-sent = I sent the export to { $name } in a private chat. Operations: { $count }.
export-start-first = I cannot write to you yet. Open @{ $bot }, tap Start, and then send /export here again.

## The report's chart. No markup.

chart-title = Report · { $period }
chart-turnover = Turnover: { $amount }
chart-credits = Credits
chart-issued = Issued
chart-spent = Spent
chart-reversed = Taken back

## Periods that can be typed after /report and /export. The English words always work too.

span-today = today
span-yesterday = yesterday
span-week = week
span-month = month
span-year = year
span-all = all
span-a-month = or a month's name

## Column headings of the export. No markup.

column-time = Time
column-reference = Reference
column-kind = Kind
column-state = State
column-credits = Credits moved
column-amount = Amount
column-unit = Unit
column-customer = Customer
column-contact = Leat contact
column-employee = Employee
column-employee-id = Telegram id
column-approver = Approver
column-reason = Reason
column-reward = Reward
column-original = Original
column-shop = Shop
column-transaction = Leat transaction
column-problem = Problem

## The export's words for a kind, a state and money. No markup.

cell-sale = sale
cell-give = give
cell-take = take
cell-refund = refund
cell-reverse = reverse
cell-redeem = redeem
cell-spend = spend
cell-unredeem = unredeem
cell-token = token
cell-claim = claim
cell-collect = collect
cell-voucher = voucher
cell-issue = issue
cell-queued = queued
cell-asking = asking
cell-held = held
cell-sent = sent
cell-unknown = unknown
cell-done = done
cell-refused = refused
cell-cancelled = cancelled
cell-money = purchase_amount
