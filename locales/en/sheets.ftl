## Ordering a sheet of tokens

sheet-size = A sheet has from 1 to { $most } codes. For more, make several sheets.
sheet-count-first = First write how many codes you want, as a whole number, and then what each is worth.
sheet-amount-missing = I need two numbers: how many codes, and then what each is worth.
sheet-ambiguous = “{ $text }” could also be one amount, so I made nothing. If the first number is how many codes you want, send <code>/tokens { $meant }</code>.
sheet-names-a-customer = A sheet names no customer: each code pays whoever scans it first. For one customer, use /token.
sheet-like-a-price = { $text } looks like a price, but these codes would not count money, so I made nothing. Write how many each code counts, such as 1.

## Its receipt. $amount is money or a number of units, such as "1 visit".

sheet-what = Sheet of codes: { $size } × { $amount }
sheet-making = I am making the codes. The PDF follows by itself, so don't send it again.
sheet-worth = Each code is worth about { $credits }, and pays once.
sheet-held = No codes yet. The sheet waits for a manager's approval: { $reason }. The request expires { $until }.
sheet-held-restored = it comes from a backup, and any codes that were printed from it before do not pay
held-demoted = whoever asked for it is no longer a manager
sheet-interrupted = Making this sheet was interrupted, and no code of it pays, even if one was printed. A manager can send it again for new codes, or drop it.
sheet-claimed = Claimed: <b>{ $claimed } of { $size }</b>
sheet-under-way = Being claimed right now: { $count }
sheet-withdrawn = 🚫 Withdrawn: <b>{ $count }</b> · { $name }, { $when }
sheet-restored-count = ⚠️ The bot was restored from a backup, so more may have been claimed than I know of.
sheet-restored-live = If this sheet was withdrawn after that backup, its codes pay again. Withdraw it once more.
sheets-restored = ⚠️ The bot was restored from a backup. A sheet of codes that was withdrawn after that backup pays again, and one that was made after it does not pay. A manager can check with /tokens.
undo-sheet = That belongs to the sheet { $ref }. A manager can withdraw its unclaimed codes with /tokens. To take back a claim, reverse it from /lookup.

## The PDF

sheet-pdf-is-private = The codes are worth credits, so the PDF goes only to a manager's private chat.
sheet-pdf-follows = I am sending the PDF to { $name } in a private chat.
sheet-undelivered = ⚠️ I could not send the PDF of the sheet { $ref } to { $name }. It goes only to a manager's private chat: open @{ $bot }, tap Start, and then tap the button below.
sheet-caption =
    🎟 <b>{ $what }</b> ({ $ref })
    Print it on A4 and cut along the lines. Each code pays whoever scans it first, so keep the file to yourself.
sheet-caption-again = It has only the unclaimed codes ({ $count }). They are the same as before, so a code that is printed twice still pays once.
sheet-cut-short = ⚠️ “{ $text }” is too long for the cards, so it is cut short.
sheet-unread = ⚠️ The loyalty system cannot be reached for everything right now, so the name or the colours may be missing or out of date. Check before you print, or fetch the PDF again later.
sheet-card-counts = Your order counts:
sheet-card-scan = Scan to claim

## Finding and withdrawing a sheet

sheets-title = 🎟 <b>The latest sheets of codes</b>
sheets-none = There are no sheets of codes yet. For one, write how many codes you want and what each is worth.
sheets-row =
    <code>{ $ref }</code> · <b>{ $what }</b>
    { $when } · { $name }
sheet-withdraw-question = ❓ Withdraw the unclaimed codes ({ $count })? They stop paying for good, also those that are in bags already or were scanned by someone who has not joined yet. Claims that are paid or under way stay.
sheet-withdrawal-done = No new claim is taken on this sheet. Claims that were paid or under way stay.
sheet-withdrawn-already = { $name } has withdrawn this sheet already ({ $when }).
sheet-nothing-left = Every code of this sheet has been claimed, or is being claimed.
sheet-unknown = I don't know this sheet, so its codes do not pay. It may be newer than a backup that was restored.
button-sheet-pdf = 📄 Send me the PDF
button-sheet-withdraw = 🚫 Withdraw the rest
button-sheet-withdraw-yes = Yes, withdraw
button-sheets = ‹ All sheets

## For the customer who scans a code

sheet-code-waits =
    🎉 <b>Your code counts as soon as you are in: { $amount }.</b>
    { $count ->
        [one] I remember it for { $count } day, unless somebody else claims it first or the shop withdraws it.
       *[other] I remember it for { $count } days, unless somebody else claims it first or the shop withdraws it.
    }
sheet-code-withdrawn = The shop has withdrawn this code, so it no longer pays. If it came with your order, please ask the shop.
