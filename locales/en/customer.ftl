## Amounts of credits. $shown is the formatted number, perhaps with a sign; $name is the programme's own word.
## Elsewhere $credits, $balance, $price, $missing and (in reward-confirm) $left hold such a phrase: "+12 beans".

credits =
    { $count ->
        [one] { $shown } credit
       *[other] { $shown } credits
    }
credits-named =
    { $count ->
       *[other] { $shown } { $name }
    }
# The programme's word is declined if a line here has it: its forms for one, for a few (where they differ) and for many.
credit-words =
    credits: credit, credits
    points: point, points
    beans: bean, beans
    stars: star, stars
    stamps: stamp, stamps
    coins: coin, coins
    tokens: token, tokens
    miles: mile, miles
    hearts: heart, hearts
    bonuses: bonus, bonuses
    perks: perk, perks
    gems: gem, gems
untitled = Reward

## Help, and what was not understood

keyboard = 👇 Your card, rewards and balance are always one tap away.
help-customer = I keep your loyalty account at hand. Use the buttons, or these commands:
cancelled = Cancelled.
unknown-command = I don't know that command. Use the buttons below, or /help.
staff-only = That command is for the shop's staff. Use the buttons below, or /help.
only-text = I can only read text, and cannot send that to the shop. Use the buttons below, or /help.
not-understood = I didn't understand that. Use the buttons below, or /help.
edit-ignored = ✏️ I don't act on edits, so this one changed nothing. Send it as a new message.
slow-down = That was more than I can keep up with, so I skipped some messages. Please wait a moment and try again.
sandbox-banner = 🧪 <i>Sandbox: play credits only. No mail is sent; the code is { $code }.</i>

## Notices

notice-sale = 🛍 <b>{ $credits }</b> for your purchase of { $amount }.
notice-give = 🎉 <b>{ $credits }</b> from the shop.
notice-take = ✏️ <b>{ $credits }</b>: the shop corrected your balance.
notice-refund = ↩️ <b>{ $credits }</b>, because { $amount } of a purchase was refunded.
notice-reverse = ↩️ <b>{ $credits }</b>: the shop reversed an earlier transaction.
notice-unredeem = ↩️ <b>{ $credits }</b>: your reward { $title } was cancelled.
notice-spend = 🎁 <b>{ $credits }</b> for <b>{ $title }</b> at the counter. Enjoy!
notice-collect = 🎁 <b>{ $title }</b> was handed over. Enjoy!
notice-voucher = 🎟 Your voucher <b>{ $title }</b> was used.
activity = 🔔 <b>{ $credits }</b>
activity-at = 🔔 <b>{ $credits }</b> · { $about }
activity-many = 🔔 <b>{ $credits }</b> in all, from { $count } transactions. See /history.
within-reach = 🎁 <b>{ $title }</b> is now within reach!

## Settings and privacy

settings-title = ⚙️ <b>Settings</b>
settings-email = Linked to { $email }
settings-notices = Notices are on: I tell you when your balance changes.
settings-muted = Notices are muted. You still get your own receipts and gifts.
language-choose = Which language shall I use?
language-set = I'll write in English.
privacy =
    🔒 <b>What is kept</b>
    The shop keeps your email address, balance and history at Leat, its loyalty system.
    This bot keeps your Telegram id, username and language, the addresses that you link, and how you joined. It has a record of what was booked through it, and of your purchases and rewards of the last 13 months. It keeps your answer about news, and which campaigns you were in.
    Staff see your balance, your transactions and a part of your address. They see your name when they scan your card or you write to them.

    /mydata sends you a copy. /unlink ends the link, and can erase your data here.
privacy-names = In this shop staff can find you by name or phone number, so the bot also keeps your name and a scrambled form of your number.
privacy-policy = <a href="{ $link }">The shop's privacy policy</a>
mydata = This is what the bot holds on you. Your balance and full history are kept by the shop, at Leat.
unlink-confirm =
    Unlink { $email }? Your balance stays with the shop, and you can link again at any time.

    Erasing also removes your Telegram identity and address from this bot's records; only the figures remain.
unlink-not-linked = No account is linked here.
unlinked = Your account is unlinked.
erased = Your data is erased, and no account is linked here. Send /start to begin again.
erased-staff-record = What you did as staff stays in the shop's records, with your name and Telegram id.
erase-later = Something on your account is still being confirmed. Please try again once that has ended.
keyboard-without-rewards = 👇 Your card and balance are always one tap away.
help-write = To write to the shop, type your message here. You can add a photo.
language-unknown = I don't speak “{ $name }”.
unlink-stale = This button no longer works: you have linked an account since. Nothing was changed. To unlink or erase, send /unlink.
birthday-none = The shop does not keep dates of birth.
button-invite = 💌 Invite a friend
button-privacy = 🔒 Privacy
button-other-address = 🔗 Another address
