## Buttons take no markup. Keep them short: two share a row on a phone.

button-link = 🔗 Link my account
button-join = ✨ Join
button-join-as-typed = Join with the address as I typed it
button-use-address = Use { $email }
button-new-code = Send a new code
button-cancel = Cancel
button-home = 🏠 Menu
button-back = ‹ Back
button-previous = ‹ Previous
button-next = Next ›
button-balance = 💰 Balance
button-rewards = 🎁 Rewards
button-card = 💳 My card
button-wallet = 👛 Wallet
button-history = 🧾 History
button-settings = ⚙️ Settings
button-refresh = 🔄 Refresh
button-redeem = ✅ Redeem for { $price }
button-claim = 🎉 Claim
button-claim-amount = 🎉 Claim the gift for a { $amount } purchase
button-mute = 🔕 Mute notices
button-unmute = 🔔 Turn notices on
button-language = 🌐 Language
button-language-auto = Follow Telegram
button-mydata = 📄 My data
button-unlink = Unlink
button-unlink-erase = Unlink and erase my data
button-erase = Erase my data
filter-all = All
filter-earned = Earned
filter-spent = Spent

## For staff

button-undo = ↩️ Undo
button-undo-row = ↩️ { $ref } { $credits }
button-go-ahead = Yes, go ahead
button-no = No
button-meant = Book { $amount } instead
button-approve = ✅ Approve
button-decline = Decline
button-went-through = ✅ It went through
button-send-again = 🔁 Send again
button-drop = 🗑 Drop it
button-hand-over = 🎁 Hand over: { $title }
button-use-voucher = 🎟 Use voucher: { $title }
button-other-shop = 🏪 Switch to { $shop }
button-all-shops = 🏪 Another shop…
