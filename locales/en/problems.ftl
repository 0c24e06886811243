## Problems also appear as pop-ups, which hold at most 190 characters and show no markup.

went-wrong = Something went wrong on my side. Wait a moment: if no receipt follows, nothing was booked and you can try again.
button-stale = This button no longer works.
telegram-unreachable = Telegram did not answer me just now. Please try again.

## Typing

address-invalid = That does not look like an email address. It should look like anna@example.com.
address-several = I see more than one email address. Please send one.
address-split = There is a space in “{ $text }”, so I cannot tell where the address begins or ends. Write the whole address without spaces.
card-spaces = I cannot tell where the card number ends and the amount begins. Write both without spaces in them.
left-over = I don't know what to do with “{ $text }”, so I did nothing. Send the command without it.
who-missing = Say which customer: an email address, card number, card code or @username.
who-several = I see more than one customer. Name one.
username-not-linked = No customer has linked as <code>@{ $name }</code>. Use their email address or card.
card-without-customer = That card belongs to no customer yet. It is blank.
amount-missing = The amount is missing.
amount-several = I see a number on both sides of the customer. Write one amount.
amount-unreadable = I cannot read “{ $text }” as an amount.
amount-ambiguous = “{ $text }” is ambiguous. Write { $whole } or { $part }, whichever you mean.
amount-two-lines = I see numbers on two lines, so nothing was booked. Write one amount, on one line.
amount-or-card = “{ $text }” is ambiguous: one amount, or an amount and a card? Write the amount without spaces, or name the customer by address.
amount-not-positive = The amount must be more than zero.
amount-decimals = That amount has too many decimals; the most is { $most }.
amount-too-large = That amount is too large; the most is { $most }.
amount-foreign = That is another currency. This shop counts in { $currency }.
credits-not-whole = Credits are whole numbers.
credits-not-money = That reads as money, not credits. For a purchase, use /sale. If it is a reason, start it with another word.
credits-ambiguous = “{ $text }” is ambiguous. Write credits without a point or comma, such as { $whole }.
credits-in-digits = “{ $text }” is ambiguous. Write the whole number in digits, and start a reason with another word.
credits-not-units = “{ $text }” counts in a unit, not in credits. For that, use /sale.
credits-or-reason = “{ $text }” is ambiguous: one number, or a number and a reason? Write the number without spaces, and start the reason with a word.
unit-unknown = “{ $unit }” is not one of this shop's units. See /units.
reason-missing = Give a reason; the customer will see it.
reason-too-long = That reason is too long. Keep it within { $most } characters.
ref-missing = Give the reference from the receipt, or reply to the receipt.
ref-several = I see more than one reference. Send one command for each.
ref-unknown = I don't know the reference { $ref }. /lookup shows a customer's references.
period-unknown = I don't know that period. Choose from: { $choices }.
argument-code-missing = Give the code of the reward or voucher.
argument-unit-name = Give a name (letters a–z, digits and _) and then a label.
unknown-staff-command = I have no command /{ $name } in this group. See /help.
one-command = Send one command per message. Nothing was booked.
command-not-first = Nothing was booked: a command has to start its message, with one slash.

## Who may do what

anonymous = I need to know who sends a command. Turn off “Remain anonymous”, or stop posting as a channel, and send it again.
forwarded = I don't act on forwarded messages. Type it yourself.
not-staff = Only current members of the staff group can do that.
desk-unbound = The group in which this was booked is no longer a staff group. Ask a manager of the main group.
managers-only = Only a manager (an administrator of this group) can do that.
main-managers-only = Only a manager of the main staff group can do that.
own-account = That is your own account. Ask a colleague.
approve-own-request = You cannot approve your own request. Ask another manager.
not-your-question = Only the person who sent this, or a manager, can answer.
already-decided = This has been settled already.
only-in-a-group = Send that in the group or topic that it is about.
customer-decides = Only the customer can agree to this, in their own chat.

## Undoing and handing over

already-under-way = This is already being dealt with, as { $ref }. Please wait for its result.
already-reversed = { $name } already reversed this ({ $when }, { $ref }).
already-booked = { $name } already booked this ({ $when }, { $ref }).
already-handed-over = { $name } already handed this over ({ $when }).
undo-still-open = { $ref } has not ended yet, so it cannot be undone. See /pending.
undo-never-booked = { $ref } was never booked, so there is nothing to undo.
undo-token = A token link cannot be withdrawn. Once it is claimed, reverse the claim from /lookup.
undo-reversal = A reversal cannot be reversed. Book the original again instead.
undo-sale-reversed = The whole sale has since been reversed ({ $ref }), so its refund cannot be undone.
undo-no-row = { $ref } has no transaction at Leat that I can undo. Find the transaction with /lookup.
reverse-takes-all = /reverse undoes the whole transaction and takes no amount. For a part, use /refund.
refund-not-a-sale = { $ref } is not a sale with an amount, so it cannot be refunded in part. Use /reverse.
refund-other-unit = That sale was counted in { $unit }. Give the refund in the same.
refund-too-much = That is more than remains of this sale. Left to refund: { $amount }.
collect-not-a-reward = { $ref } is not the code of a reward.
collect-unconfirmed = Leat has not confirmed that { $ref } was paid for. Check with /lookup before you hand anything over.
handover-other-customer = That code belongs to another customer than the one you named.
collect-not-waiting = Leat does not list this reward as waiting. It was collected elsewhere, has expired, or needs no collecting.
voucher-without-owner = This voucher belongs to no customer yet. Send /collect again, with the customer's address or card after the code.

## Leat's refusals, by error code. Both customers and staff read these.

leat-unreachable = The loyalty system cannot be reached right now. Please try again in a moment.
leat-too-large = The loyalty system's answer is too large for me to read. If it happens again, the owner can ask Leat's support.
leat-refused = The loyalty system refused this (code { $code }). If it happens again, the owner can ask Leat's support about that code.
leat-1003 = The loyalty system did not accept the details. Check them, and whether this was already done.
leat-1008 = Leat does not know this shop. The owner should check LEAT_SHOP_UUID.
leat-1015 = That would pass the programme's maximum. Try less, or ask the owner to raise the maximum.
leat-1017 = The balance is too low for this.
leat-1018 = This reward is out of stock. Please choose another.
leat-1019 = This reward has been redeemed as often as one customer may. Please choose another.
leat-1027 = Leat does not know that till transaction. Check it at the till.
leat-1028 = Leat does not know that transaction. Find it again with /lookup.
leat-1034 = This gift link has been claimed already.
leat-1041 = Leat does not know this gift link. Ask the shop for a new one.
leat-1052 = This reward is not available at the moment. Please choose another.
leat-1053 = Leat rejects the account secret. The owner should check LEAT_ACCOUNT_SECRET.
leat-1102 = This shop is not part of the loyalty programme. The owner can add it in Leat's dashboard.
leat-1103 = There is no loyalty programme. The owner can set one up in Leat's dashboard.
leat-6001 = That till transaction has been credited already.
leat-6003 = Leat no longer has that reward. Please choose another.
leat-7002 = The shop's Leat account is not active. The owner should contact Leat.
leat-13010 = That code is not right. Check the mail and try again.
leat-55018 = The loyalty programme is switched off. The owner can turn it on in Leat's dashboard.
leat-55024 = That transaction belongs to another shop. Undo it there.
leat-55031 = No customer was found. Check the address, or ask them to join through this bot.
leat-55032 = The shop cannot mail codes yet. Please tell the staff.
leat-55045 = That unit exists already. See /units.
leat-55046 = Leat has no default unit. The owner can choose one in Leat's dashboard.
leat-60000 = The shop's Leat plan has reached its limit. The owner should contact Leat.
leat-60001 = Leat is still busy with an earlier transaction. Check /pending before you try again.
leat-60003 = No such card was found. Check the number, or use the customer's email address.
leat-60004 = That card has been blocked or deactivated. Find the customer another way, such as by the code on their phone.
leat-60005 = That address is a member already. Use /link.
leat-60006 = Leat has a card with that number already.
leat-60007 = Leat does not know that unit. See /units.
leat-60009 = That attribute exists at Leat already; nothing needs doing.
leat-60013 = Leat no longer has that record. Look it up again.
leat-60014 = That card belongs to a member already.
leat-60016 = That account has an email address already.
leat-60018 = Leat cannot make this kind of token. Use /sale or /give instead.
leat-60019 = Leat wants a unit for this token. See /units.
leat-80004 = No reward or voucher has that code. Check it in the customer's wallet.
leat-80002 = Leat no longer has this promotion.
leat-80003 = Leat has a voucher with this code already.
leat-80008 = The promotion has reached its limit of vouchers, in all or for one customer.
leat-80005 = This voucher has been used already.
leat-80006 = This voucher has expired.
leat-80012 = This voucher has been deactivated.
leat-80014 = This voucher is not active yet.
leat-80017 = This voucher is locked in Leat, so it cannot be used now.
leat-80020 = This voucher's promotion is inactive. The owner can turn it on in Leat's dashboard.
leat-80300 = Leat cannot find this, or it has expired. Check the customer's wallet.
