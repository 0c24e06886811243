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

## Getting started

welcome = 👋 <b>Welcome, { $name }!</b>
welcome-shop = Every purchase at <b>{ $shop }</b> brings a reward closer.
welcome-reward = 🎁 First up: <b>{ $title }</b>, for { $price }.
welcome-signs-up = Not a member yet? That signs you up too, for free.
welcome-privacy = What is kept: /privacy
gift-waits = 🎉 <b>Your purchase of { $amount } counts</b> as soon as you are in. You can also <a href="{ $link }">claim it on the website</a>.
ask-address = Send me your <b>email address</b> and I'll mail you a code to link your account.
address-expected = That is not an email address.
not-linked = Link your account first.
already-linked = You are linked to { $email }. A new link replaces this one.
code-sent = 📬 If { $email } is a member, a code is on its way. <b>Type it here</b> within 10 minutes.
code-or-join = Not a member yet? Tap Join and you'll get a code too.
joined = ✨ One step left: I asked for a code for { $email }. <b>Type it here</b> within 10 minutes, and you're in.
code-sent-again = 📬 I asked for a new code for { $email } ({ $when }). <b>Type it here</b> within 10 minutes. No mail? Look in your spam folder.
code-expected = I'm waiting for the code that was mailed to { $email }. Type it here, or send another address.
code-wrong =
    { $left ->
        [one] That code is not right. You have one try left.
       *[other] That code is not right. You have { $left } tries left.
    }
code-several = I see more than one number there. Please send only the code.
code-not-a-link = I cannot use the link. Type the code from the same mail; it is a few digits or letters.
address-slip = ⚠️ You typed { $email }. Did you mean { $meant }?
address-letters = ⚠️ { $email } has letters from another alphabet that only look Latin. Did you mean { $meant }, all in Latin letters?
join-anyway = Nobody has been signed up yet. Which address is yours?
code-expired = That code has expired. Tap “Send a new code”.
code-locked = Too many wrong codes. Please try again in an hour.
code-too-many-sends = Too many codes were asked for. Use the latest one, or try again in an hour.
join-closed = Joining through this chat is turned off. Please ask at the counter.
join-refused = I could not sign you up. Please ask at the counter.
linked = ✅ <b>Linked</b> to { $email }.
keyboard = 👇 Your card, rewards and balance are always one tap away.
link-replaced = ⚠️ Your loyalty account was just linked to another Telegram account, so it is no longer linked here. If that was not you, change your email password and use /link to take it back.
account-gone = The shop no longer has this account; it may have been merged with another. Use /link to link again.
help-customer = I keep your loyalty account at hand. Use the buttons, or these commands:
cancelled = Cancelled.
unknown-command = I don't know that command. Use the buttons below, or /help.
staff-only = That command is for the shop's staff. Use the buttons below, or /help.
only-text = I can only read text. Use the buttons below, or /help.
not-understood = I didn't understand that. Use the buttons below, or /help.
asked-the-shop = ✉️ I passed it on, with your name. The shop's answer will come here.
asked-too-often = You have sent the shop several messages already. Please wait for an answer, or try again in an hour.
shop-answers =
    💬 <b>The shop answers:</b>
    { $text }
edit-ignored = ✏️ I don't act on edits, so this one changed nothing. Send it as a new message.
edit-while-linking = ✏️ I don't act on edits: I'm still waiting for the code for { $email }. Send the right address or code as a new message.
slow-down = That was more than I can keep up with, so I skipped some messages. Please wait a moment and try again.
sandbox-banner = 🧪 <i>Sandbox: play credits only. No mail is sent; the code is { $code }.</i>

## Balance, history and card

balance = 💰 You have <b>{ $balance }</b>
balance-tier = ⭐ Tier: { $tier }
balance-prepaid = 💶 Prepaid: { $amount }
balance-progress =
    { $bar }
    { $missing } to go for <b>{ $title }</b>
balance-affordable =
    { $count ->
        [one] 🎁 You can redeem one reward now.
       *[other] 🎁 You can choose from { $count } rewards now.
    }
new-balance = New balance: <b>{ $balance }</b>
history-title = 🧾 <b>Your history</b> · page { $page }
history-row = <b>{ $credits }</b> · { $about }
history-purchase = purchase of { $amount }
history-refund = Refund of { $amount } on a purchase of { $purchase }
history-reversal = Reversed: { $what }
history-empty = Nothing here yet.
history-cut-short = Older transactions cannot be shown here.
card =
    💳 <b>Show this at the counter</b>
    Or read out your code: <code>{ $code }</code>
    It works until { $until }. Refresh gives you another { $minutes } min.
card-balance = 💰 You have <b>{ $balance }</b>

## Rewards

rewards-title = 🎁 <b>Rewards</b> · you have { $balance }
rewards-to-earn = 🎁 <b>Rewards to save for</b>
rewards-none = There are no rewards at the moment.
reward-row = ✅ <b>{ $title }</b> · { $price }
reward-row-locked = 🔒 <b>{ $title }</b> · { $price } · { $missing } to go
reward-row-sold-out = ➖ <b>{ $title }</b> · { $price } · sold out
reward-row-barred = ➖ <b>{ $title }</b> · { $price } · not available to you
reward-head = 🎁 <b>{ $title }</b> · { $price }
reward-description = <i>{ $text }</i>
reward-confirm = Redeem it now? You will have { $left } left.
reward-missing =
    { $bar }
    { $missing } to go.
reward-sold-out = This reward is sold out for now.
reward-barred = This reward is not available to you now. You may have redeemed it as often as one customer can.
reward-gone = That reward is no longer on offer. See /rewards.
reward-price-changed = The price of this reward has changed. Choose it again in /rewards.
offer-expired = This confirmation has expired, and nothing was taken. Choose the reward again in /rewards.
offer-forgotten = This confirmation has expired. /history shows whether you redeemed the reward; if not, choose it again in /rewards.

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
consent-waits =
    ⏳ <b>{ $what }</b>
    This is under way. I will update this message.
consent-given = ✅ <b>{ $what }</b>

## Wallet and token links. A token is a link that is worth the credits of a purchase.

wallet-title = 👛 <b>Your wallet</b>
wallet-empty = Nothing to collect or claim right now.
wallet-rewards = <b>To collect</b>
wallet-vouchers = <b>Vouchers</b>
wallet-digital = <b>Digital codes</b>
wallet-tokens = <b>Gift links</b> (each works once)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = until { $when }
wallet-token = <a href="{ $link }">Earn as for a purchase of { $amount }</a> · { $when }
token-for-you =
    🎉 <b>A gift for you:</b> earn as much as for a purchase of { $amount }.
    Tap Claim, or <a href="{ $link }">claim it on the website</a>. Keep the link to yourself: it works for whoever claims it first.
claim-on-portal = If you have not claimed it before, <a href="{ $link }">claim it on the website</a>.
token-not-yours = This gift belongs to an account that is not linked here.
token-own = You made this gift link, so you cannot claim it.
already-claimed = You claimed this already ({ $when }).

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
    This bot keeps your Telegram id, username and language, the address that you link, and how you joined. It has a record of what was booked through it, and of your purchases and rewards of the last 13 months. It keeps your answer about news, and which campaigns you were in.
    Staff see your balance, your transactions and a part of your address. They see your name when they scan your card or you write to them.

    /mydata sends you a copy. /unlink ends the link, and can erase your data here.
privacy-policy = <a href="{ $link }">The shop's privacy policy</a>
mydata = This is what the bot holds on you. Your balance and full history are kept by the shop, at Leat.
unlink-confirm =
    Unlink { $email }? Your balance stays with the shop, and you can link again at any time.

    Erasing also removes your Telegram identity and address from this bot's records; only the figures remain.
unlink-not-linked = No account is linked here.
unlinked = Your account is unlinked.
erased = Your data is erased, and no account is linked here. Send /start to begin again.
erase-later = Something on your account is still being confirmed. Please try again once that has ended.

## The printed poster. No markup.

poster-headline = Every visit brings a reward closer
poster-reward = { $title } for { $price }
poster-no-reward = Earn with every purchase
poster-scan = Scan to join
poster-how = It is free. All you need is Telegram and an email address.
