## Adding a member

enrol-done = ✅ { $customer } is a member now. They can see their balance at @{ $bot }.
enrol-known = { $customer } is a member already. They can see their balance at @{ $bot }.
enrol-unsure = Leat did not answer, so I cannot tell whether they were added. Send it again; that does no harm.
enrol-closed = Adding members is turned off. A manager can turn it on in /setup.
enrol-left-over = I cannot read “{ $text }” as a card number or a name, so I did nothing. Write the address first, then the card, then the name.

## Looking things up

lookup-title = 🧑 <b>{ $customer }</b> has <b>{ $balance }</b>
lookup-no-balance = 🧑 <b>{ $customer }</b> · the balance could not be read just now
lookup-no-history = ⚠️ The history could not be read just now. Try again in a moment.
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
poster-left-out = ⚠️ I could not print “{ $text }”, so it is left out. The font has only Latin, Greek and Cyrillic letters.
poster-cut-short = ⚠️ “{ $text }” is too long for the poster, so it is cut short.
poster-unread = ⚠️ The loyalty system cannot be reached for everything right now, so the name, the colours or the reward may be missing or out of date. Check before you print, or try again in a moment.
poster-languages = The same poster in another language:
poster-closed = ⚠️ Joining is turned off, so only members can use it. See /setup.
poster-name-too-long = Keep a poster's name within { $most } characters.
poster-not-sent = Telegram did not take the poster. Try again, or send /poster in your own chat with me.
alert-key = 🚨 <b>Leat rejects the bot's API key.</b> It may have expired. Sales are queued for up to a day and customers cannot see their balance. Forward this to your installer, who has to make a new key in Leat's dashboard and set LEAT_API_KEY.
alert-inactive = 🚨 <b>Leat says that the account or its loyalty programme is not active.</b> Nothing can be booked until the owner turns it on in Leat's dashboard.
alert-no-portal = 🚨 <b>Leat cannot mail codes</b>, so customers cannot link. The owner should turn on the Contacts Portal in Leat's dashboard.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Shop settings</b>. Tap one to change it.
setup-row = { $option }: <b>{ $value }</b>
setup-or-type = Tap a value, or type your own: <code>{ $usage }</code>
setup-changed = ⚙️ { $name } changed <b>{ $option }</b> from { $old } to <b>{ $new }</b>.
setup-confirmed = ⚙️ { $name } confirmed <b>{ $option }</b>: it stays <b>{ $new }</b>.
setup-unknown = There is no such setting. Choose from: { $choices }.
setup-invalid = “{ $text }” does not fit this setting, so nothing changed. /setup has buttons with values that do.
setup-no-zone = “{ $text }” does not fit any time zone that I know, so nothing changed. Try your country or its capital, or the buttons in /setup.
setup-several = “{ $text }” can mean several things, so nothing changed. Tap the one that you mean: { $choices }.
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
button-serving = 🪪 Serving everyone
setup-serving = 🪪 <b>Serving everyone.</b> Each of these helps more customers, at some risk. Tap one to change it.
option-names = Find by name or phone
about-names = Staff can find a member by name or phone number. The risk: I then keep your members’ names, every employee can look them up, and a hurried one may pick a namesake.
option-cards = Plastic card is enough to spend
about-cards = Whoever shows an active plastic card gets rewards from its balance, without a manager. The risk: anyone who finds the card or knows its number can spend that balance until the card is blocked.
option-onetap = Join without an address
about-onetap = While Joining is on, customers join with one tap and give no email address. The risk: you cannot mail them, they lose their balance if they lose their Telegram account, and each counts towards your Leat plan.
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
report-without-amount = Sales without an amount, which add no turnover: { $count }
report-unclear = Not counted as sales, as Leat does not say where their credits came from: { $count }
report-without-member = Sales whose member is not known: { $count }
report-buyers = Members who bought
report-new = – new
report-returning = – returning
report-unknown = – not known which
report-incomplete = ⚠️ I know the till's sales only from { $when } on, so earlier figures may be too low.
report-no-till = ⚠️ I have not been able to read Leat's history yet, so the till's sales are missing.
report-behind = ⚠️ The till is known up to { $when }. I have not been able to read Leat since, so later purchases are missing.
report-reading = ⏳ I am still reading the members and their history at Leat, so these figures may change. Above all, too many may count as new.
report-corrected = ↩️ Corrections of earlier days: <b>{ $credits }</b>
report-corrected-sales = ↩️ Corrections of earlier days: <b>{ $credits }</b>, and { $turnover } of turnover
report-which-shop = The report of which shop?
report-no-such-shop = “{ $text }” is no shop that I know. After the period you can name one of these: { $choices }.
report-several-shops = “{ $text }” fits several shops: { $choices }. Type more of the name, or use the buttons under a report.
report-shops-unread = I cannot read the names of the shops from Leat right now. The report for all shops still works.
report-members =
    👥 <b>Members now, of all shops</b>
    In all: <b>{ $members }</b>
    Linked in Telegram: <b>{ $linked }</b>
    Agreed to news: <b>{ $agreed }</b>
report-return = <b>Back within 30 · 60 · 90 days of their first purchase</b>
report-return-row = { $month }, of { $count }: { $shares }
report-return-open = <i>* So far: not all of them have had that long.</i>
report-listed = <i>I last read Leat's whole list of members at { $when }, and have followed the transactions since.</i>
report-no-list = ⚠️ Leat does not give me its list of members, so I cannot say how many there are or what they hold.
report-missed = ⚠️ Members whom Leat counts but did not list, and who are missing here: { $count }
report-outstanding = 💰 Outstanding now, at all shops: <b>{ $credits }</b>
report-worth =
    At cost price that is about <b>{ $worth }</b>, if all are spent.
    <i>Method: each reward's cost price at Leat, divided by its credits, and the average of those. That is { $hundred } for 100. Rewards with a cost price: { $count } of { $most }.</i>
report-no-worth = What that is worth is not known, because no reward has a cost price. You can fill those in in Leat's dashboard.
report-worth-unread = ⚠️ I could not read the cost prices from Leat just now, so I cannot say what that is worth.
report-no-balance = ⚠️ Balances that are missing here, because I have yet to read them: { $count }
report-staff-title = 🏪 <b>Shops and staff · { $period }</b>
report-legend = 🟩 issued 🟦 spent 🟥 taken back
report-nothing = I know of nothing that was booked in this period.
report-joined-elsewhere = Members who joined without an employee, and count for no shop: { $count }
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
report-row-trade = ↳ Sales: { $count } · <b>{ $turnover }</b> · Members added: { $added }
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
digest-trade =
    Sales to members: <b>{ $sales }</b>
    Turnover: <b>{ $turnover }</b>
    Visitors: <b>{ $visitors }</b>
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
chart-left-out = ⚠️ The chart's font lacks “{ $text }”, so the chart does without it.

## Periods that can be typed after /report and /export. The English words always work too.

span-today = today
span-yesterday = yesterday
span-week = week
span-this-week = this week
span-last-week = last week
span-month = month
span-this-month = this month
span-last-month = last month
span-year = year
span-this-year = this year
span-last-year = last year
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
column-turnover = Turnover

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

## The printed poster. No markup.

poster-headline = Every visit brings a reward closer
poster-reward = { $title } for { $price }
poster-no-reward = Earn with every purchase
poster-scan = Scan to join
poster-how = It is free. All you need is Telegram and an email address.
