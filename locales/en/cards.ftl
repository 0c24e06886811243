## Plastic cards: the commands

command-lost = Block a lost plastic card
words-lost = lost card, lost my card, I lost my card, block card, block my card
staff-block = Block a lost plastic card, by its number or its customer
usage-block = /block anna@example.com
staff-newcard = Give a member a blank plastic card
usage-newcard = /newcard anna@example.com 40012345

## Adding a member

naming-saved = Their name is saved.
naming-kept = They have another name at Leat, and I left it as it is.
naming-unsure = ⚠️ Leat did not confirm the name. Send the command again; that does no harm.
enrol-card-follows = Card …{ $digits } has its own receipt, <code>{ $ref }</code>. Hand it over when that shows ✅.
enrol-card-not-given = This command added no card. { $cause }
enrol-nothing-done = I added no member and saved nothing. Send the command with another card, or without one.
enrol-unsure-with-card = Leat did not answer, so I cannot tell whether they were added. The card is not theirs yet. Send it again; that does no harm, but the card may then take a manager.

## Giving a blank card

plastic-how-to-give = A new plastic card goes to a new member with /enrol, and to any other with /newcard.
plastic-give-question = ❓ Put card …{ $digits } on the account of <b>{ $customer }</b>?
plastic-new-number = ⚠️ Leat does not know this number, so it may be a mistyped code. Go ahead only if a new card has exactly this number.
button-give-card = Give it to { $customer }
plastic-taken = That card belongs to another member.
plastic-theirs = That card is theirs already.
plastic-blocked-not-given = That card has been blocked, so it cannot be given to anyone.
plastic-not-a-number = That is not the number of a plastic card. A new one has 4 to 64 letters and digits, at least one digit, and is not the code of anything else.
plastic-members-phone = That is a member's phone number, so it cannot become a card. To find them, send /lookup with it.
plastic-like-a-phone = That is written like a phone number, so I did nothing with it. If it really is a card, open the customer first and then scan the card.
plastic-left-over = I cannot read “{ $text }” as one card number, so I did nothing. Write the number without spaces, and leave out what is no part of it.
plastic-several = Several cards have almost that number. Scan the card, or type its capitals and dashes exactly.
plastic-or-amount = That could be an amount or a plastic card, so nothing was booked. For the amount, type it again after /sale. For the card, send /cancel and scan it again. To give them a blank card with a short number, send /newcard and the number.
plastic-expired = This question about a card has expired, and this tap changed nothing. Please start again.
plastic-not-yours = This question is for the colleague who asked.
consent-to-card = ❓ { $name } at the counter wants to put plastic card <b>…{ $digits }</b> on your account. Whoever holds it can use it as you. Is that what you asked for?
notice-card = 💳 { $name } put plastic card <b>…{ $digits }</b> on your account. If you do not have it, block it.
what-card = New card …{ $digits }
cell-card = card given

## Blocking a card

button-lost = 🚫 Block a card
button-block-card = Block card …{ $digits }
plastic-which = Which card of <b>{ $customer }</b> is lost?
plastic-which-of-yours = Which of your plastic cards is lost?
plastic-has-none = { $customer } has no active plastic card.
plastic-you-have-none = You have no active plastic card.
plastic-block-question = ❓ Block card <b>…{ $digits }</b> of { $customer }?
plastic-block-yours = ❓ Block your plastic card <b>…{ $digits }</b>?
plastic-block-means = The card stops working, and I cannot undo that. The balance stays.
plastic-not-on-account = That is not an active card of this account. It may have been blocked already.
my-card-blocked = ✅ Your card <b>…{ $digits }</b> is blocked. Your balance stays, and the shop can give you a new card.
notice-block = 🚫 { $name } blocked your plastic card <b>…{ $digits }</b>. Your balance stays, and the shop can give you a new card.
what-block = Blocking of card …{ $digits }
what-lost = Blocking of card …{ $digits }
cell-block = card blocked
cell-lost = card blocked by its owner

## Where a card is enough to spend

plastic-no-longer-proof = The plastic card that was shown has been reported lost, or is no longer active. Do not hand anything over for it.
plastic-number-removed = { $name }, I got your message and removed it, because a number in it may be a card number. Type such numbers in your own chat with me.
plastic-number-in-group = ⚠️ { $name }, if your message holds a card number, please delete it: whoever reads it can spend that balance. I could not delete it myself. Type card numbers in your own chat with me.

## The Mini App

app-plastic = Plastic card
app-blank-card = To give them a blank card, scan it or type its number.
app-card-number = Card number
app-give-card = Next
