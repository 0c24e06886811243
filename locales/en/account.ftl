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
history-partial = ⚠️ Some transactions could not be read just now. Please try again in a moment.
card =
    💳 <b>Show this at the counter</b>
    Or read out your code: <code>{ $code }</code>
    It works until { $until }. Refresh gives you another { $minutes } min.
card-balance = 💰 You have <b>{ $balance }</b>

## Rewards

rewards-title = 🎁 <b>Rewards</b> · you have { $balance }
rewards-to-earn = 🎁 <b>Rewards to save for</b>
rewards-none = There are no rewards at the moment.
rewards-no-balance = ⚠️ The loyalty system cannot be reached for your balance, so you cannot redeem right now. Please try again in a moment.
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

## Wallet and token links. A token is a link that is worth the credits of a purchase.

wallet-title = 👛 <b>Your wallet</b>
wallet-empty = Nothing to collect or claim right now.
wallet-lacks-rewards = ⚠️ Your rewards to collect could not be read just now. Please try again in a moment.
wallet-lacks-vouchers = ⚠️ Your vouchers could not be read just now. Please try again in a moment.
wallet-unread = ⚠️ The loyalty system cannot be reached right now, so any vouchers or rewards to collect are missing here. Please try again in a moment.
wallet-item-gone = This button no longer works: that is not in your /wallet any more.
wallet-rewards = <b>To collect</b>
wallet-vouchers = <b>Vouchers</b>
wallet-digital = <b>Digital codes</b>
wallet-tokens = <b>Gift links</b> (each works once)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = until { $when }
wallet-from = from { $when }
wallet-token = <a href="{ $link }">Earn as for a purchase of { $amount }</a> · { $when }
token-for-you =
    🎉 <b>A gift for you:</b> earn as much as for a purchase of { $amount }.
    Tap Claim, or <a href="{ $link }">claim it on the website</a>. Keep the link to yourself: it works for whoever claims it first.
claim-on-portal = If you have not claimed it before, <a href="{ $link }">claim it on the website</a>.
token-not-yours = This gift belongs to an account that is not linked here.
token-own = You made this gift link, so you cannot claim it.
already-claimed = You claimed this already ({ $when }).
