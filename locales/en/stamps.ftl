## Shops that count something other than money.

# A unit is written in the reader's language if a line here has its label in any language. Each line has a name that is
# the same in every language, the forms for one, for a few (where they differ) and for many, and after a semicolon any
# other spellings that staff may type.
unit-words =
    stamp: stamp, stamps
    visit: visit, visits
    coffee: coffee, coffees
    drink: drink, drinks
    cup: cup, cups
    km: km; kms, kilometre, kilometres, kilometer, kilometers
    kg: kg; kilo, kilos, kilogram, kilograms
    litre: l; litre, litres, liter, liters

## The stamp card. The three signs are a stamp, an empty place and a reward.

stamp-filled = 🟤
stamp-empty = ⚪
stamp-reward = 🎁
stamps-full =
    { $count ->
        [one] 🎉 Your card is full! That is enough for <b>{ $title }</b>.
       *[other] 🎉 You have { $count } full cards! Each is enough for <b>{ $title }</b>.
    }
stamps-enough = 🎉 You have enough for <b>{ $title }</b>.
stamps-to-go = { $missing } to go for <b>{ $title }</b>
stamps-to-the-next = On your new card: { $missing } to go for <b>{ $title }</b>
notice-stamps = 🛍 <b>{ $credits }</b>. Thank you for coming!

## At the counter

counter-full = 🎉 <b>The card is full:</b> <b>{ $title }</b> for { $price }.
counter-tap = <b>Tap how many.</b>
button-more = More…
app-money = Money
app-whole = Only whole numbers count here. Is that a price?
count-expired = This has expired, and nothing was booked. Send /sale again.
count-not-yours = A colleague is serving this customer. Send /sale yourself.
count-not-money = That is money, which this shop does not count. Type how many, such as 1.
count-not-credits = “{ $text }” says what is earned, not what was bought. Type just how many, such as 1, or use /give.
count-units-unread = Leat has not told me its units yet, so I cannot read “{ $text }”. Type just the number.
count-cancelled = Closed without a sale. Anything that has a receipt of its own still stands.
counter-unit-changed = What the shop counts has changed since this scan, so nothing was booked. Scan the card again.
full-card-taken = This button was used already: see the receipt { $ref }. It took nothing more. For another full card, scan again.
question-price = That looks like a price, but here a number is not money. Nothing is booked yet. What did you mean?

## Paper cards

button-paper = 📇 Paper card
paper-question = <b>How many stamps are on the paper card?</b> Keep the card, or cross it out.
paper-limit = More than { $count } takes a manager.
paper-again = ⚠️ This customer may have had a paper card carried over before.
paper-again-held = ⚠️ This customer may have had a paper card carried over before. Another takes a manager.
paper-or-type = Tap the number, or type it.
paper-still-open = Nothing was booked. The next number is taken for the paper card, unless you tap Cancel under that question.
what-paper = Paper card: { $credits }
notice-paper = 📇 <b>{ $credits }</b> from your paper card.
held-paper-large = it is more than one card holds
held-paper-again = this may not be the customer's first paper card
cell-paper = paper
report-carried = 📇 From paper cards, not counted as issued: <b>{ $credits }</b>
chart-visits = Visits: { $amount }

## Choosing the unit, and the limits that follow

unit-question =
    ❓ <b>What do your customers earn for?</b>
    Your Leat account can count something other than money. With a unit, staff tap +1, as on a stamp card, and type no price. An administrator chooses, and can change it in /setup.
option-unit = What is counted
about-unit = What a bare number counts. With anything but money, a scan offers +1, +2 and +3, and customers see a stamp card. What each earns is set in Leat's dashboard.
value-money = Money
setup-derived = <i>{ $option } is { $count } times your cheapest reward ({ $title }, { $price }), until you set it.</i>
setup-derived-unread = <i>{ $option } follows your cheapest reward. It stays low until I have read the rewards from Leat.</i>

## Each of these takes the place of the message without "-in-units", unless that is about an amount of money.
## Beside that message's variables it has $one, which is one of the shop's unit: "1 visit".

welcome-shop-in-units = Every visit to <b>{ $shop }</b> brings a reward closer.
welcome-reward-in-units = 🎁 Collect { $price }, and get <b>{ $title }</b>.
poster-reward-in-units = Collect { $price }: { $title }
poster-no-reward-in-units = Earn with every visit
notice-sale-in-units = 🛍 <b>{ $credits }</b> for { $amount }.
notice-refund-in-units = ↩️ <b>{ $credits }</b>: the shop took back { $amount }.
history-purchase-in-units = { $amount }
history-refund-in-units = Taken back: { $amount } of { $purchase }
gift-waits-in-units = 🎉 <b>I count { $amount } for you</b> as soon as you are in. You can also <a href="{ $link }">claim it on the website</a>.
gift-counted-in-units = 🛍 Counted: { $amount }.
gift-unpaid-in-units = ⚠️ I could not count { $amount } for you. { $why }
button-claim-amount-in-units = 🎉 Claim { $amount }
wallet-token-in-units = <a href="{ $link }">{ $amount }</a> · { $when }
token-for-you-in-units =
    🎉 <b>A gift for you:</b> { $amount }.
    Tap Claim, or <a href="{ $link }">claim it on the website</a>. Keep the link to yourself: it works for whoever claims it first.
token-to-show-in-units =
    🎟 Counts as { $amount } ({ $ref }). It pays whoever claims it first, once.
    { $link }
what-sale-in-units = Sale: { $amount }
what-refund-in-units = Refund on { $original }: { $amount }
counter-prompt-in-units = <b>Tap how many</b>, or type the number.
counter-no-command-in-units = A scan is open, so no command is needed here. Tap how many, or type just the number.
till-home-in-units =
    🧾 <b>This chat is your till.</b>
    Scan a customer's card with your camera, or type its code. Then tap +1.
    Or type who and how many: <code>anna@example.com { $one }</code>
    /help has every command.
till-address-in-units =
    Nothing was booked. For a sale, type how many after the address: <code>{ $email } 1</code>
    For a customer's rewards, use /redeem.
refund-only-the-amount-in-units = Send only how much to take back, such as 1. To add a reason, use /refund.
units-title-in-units = <b>Units</b>: put one after a number. Without one, 1 is { $one }.
staff-sale-in-units = Book visits or stamps; with only the customer, tap how many
staff-token-in-units = Make a link that counts like a sale; leave out the customer for a QR code
invite-after-in-units =
    { $count ->
        [one] That comes after their first visit.
       *[other] That comes after their first { $count } visits.
    }
invited-prize-after-in-units =
    { $count ->
        [one] An invited member gets <b>{ $prize }</b> after their first visit.
       *[other] An invited member gets <b>{ $prize }</b> after { $count } visits.
    }
usage-sale-in-units = /sale anna@example.com 1
usage-token-in-units = /token 1 anna@example.com
usage-quote-in-units = /quote 1
usage-refund-in-units = /refund K7M2QX 1
usage-give-in-units = /give anna@example.com 2 birthday
usage-take-in-units = /take anna@example.com 1 given by mistake
report-sales-in-units = Visits by members
report-buyers-in-units = Members who came
report-without-amount-in-units = Visits that were not counted in money, and add no turnover: { $count }
report-row-trade-in-units = ↳ Visits: { $count } · Members added: { $added }
digest-trade-in-units =
    Visits by members: <b>{ $sales }</b>
    Visitors: <b>{ $visitors }</b>
report-return-in-units = <b>Back within 30 · 60 · 90 days of their first visit</b>
draft-audiences-in-units =
    <b>Who is it for?</b> Only people who agreed to news get it.

    New: their first visit was in the last 30 days, or they have just linked.
    Regulars: they came on 3 or more of the last 30 days.
    Lapsed: they have come before, but not in the last 30 days.
    Close to a reward: they have at least 80% of its price.
result-groups-in-units = Came within 14 days: <b>{ $bought } of { $count }</b> who were to get it, and <b>{ $others } of { $held }</b> held back.
result-alone-in-units = Came within 14 days: <b>{ $bought } of { $count }</b>.
result-so-far-in-units = Came so far: <b>{ $bought } of { $count }</b>.

## Where one credit is one stamp and the programme has no word of its own, each of these takes the place of the
## message without "-in-stamps".

staff-redeem-in-stamps = Spend a customer's stamps on a reward
staff-give-in-stamps = Give stamps, with a reason if you like
staff-take-in-stamps = Take stamps, with a reason
staff-refund-in-stamps = Take back the stamps for the refunded amount of a sale
staff-report-in-stamps = Sales, members and stamps for a day, week, month or year (managers)
credits-not-whole-in-stamps = Stamps are whole numbers.
credits-not-money-in-stamps = That reads as money, not stamps. For a purchase, use /sale. If it is a reason, start it with another word.
credits-ambiguous-in-stamps = “{ $text }” is ambiguous. Write stamps without a point or comma, such as { $whole }.
question-collected-in-stamps = This reward has been handed over already. Give the stamps back anyway?
question-digital-in-stamps = The customer has been given this reward's code, and may have used it. Give the stamps back anyway?
question-paid-back-in-stamps = Leat's history has a later transaction that looks like a reversal of this reward, so the stamps may have been given back. Hand it over anyway?
about-approval-in-stamps = An employee's operation of more stamps than this waits for a manager.
about-daily-in-stamps = The stamps that one employee can issue in a day without a manager.
report-unclear-in-stamps = Not counted as sales, as Leat does not say where their stamps came from: { $count }
report-worth-in-stamps =
    At cost price that is about <b>{ $worth }</b>, if all are spent.
    <i>Method: each reward's cost price at Leat, divided by its stamps, and the average of those. That is { $hundred } for 100. Rewards with a cost price: { $count } of { $most }.</i>
chart-credits-in-stamps = Stamps
sheet-pdf-is-private-in-stamps = The codes are worth stamps, so the PDF goes only to a manager's private chat.
