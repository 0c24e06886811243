## Customers' command menu, in this order. No markup.

command-start = Start here
command-balance = Your balance and next reward
command-rewards = See and redeem rewards
command-card = Your card, to show at the counter
command-wallet = Rewards to collect, vouchers and gifts
command-history = What you earned and spent
command-invite = Invite a friend
command-news = News and offers, on or off
command-settings = Notices, news, language and your data
command-language = Change the language
command-birthday = Give your date of birth
command-stop = Stop news and offers
command-link = Link your email address
command-unlink = Unlink your account
command-mydata = Get the data held on you
command-privacy = What is kept about you
command-cancel = Stop what you were doing
command-help = What this bot can do

## Staff commands, in this order: what each does (no markup), and an example that works.

staff-sale = Credit a purchase by the shop's rules
usage-sale = /sale anna@example.com 12.50
staff-redeem = Spend a customer's credits on a reward
usage-redeem = /redeem anna@example.com
staff-enrol = Add a member
usage-enrol = /enrol ben@example.com
staff-give = Give credits, with a reason if you like
usage-give = /give anna@example.com 50 birthday
staff-take = Take credits, with a reason
usage-take = /take anna@example.com 20 given by mistake
staff-refund = Take back the credits for the refunded amount of a sale
usage-refund = /refund K7M2QX 4.50
staff-reverse = Undo a transaction or a redemption
usage-reverse = /reverse K7M2QX
staff-collect = Hand over a reward or use a voucher
usage-collect = /collect K7M2QX
staff-token = Make a link worth a purchase; leave out the customer for a QR code
usage-token = /token 12.50 anna@example.com
staff-quote = See what a purchase would earn
usage-quote = /quote 12.50
staff-lookup = A customer's balance and transactions
usage-lookup = /lookup anna@example.com
staff-recent = The shop's latest transactions
usage-recent = /recent
staff-pending = Operations that have not ended
usage-pending = /pending
staff-report = Sales, members and credits for a day, a week or a month (managers)
usage-report = /report week
staff-export = The audit trail as a spreadsheet (managers)
usage-export = /export month
staff-announce = Write to the customers who agreed to news (managers)
usage-announce = /announce Fresh cinnamon buns today!
staff-campaigns = What each announcement and reminder did (managers)
usage-campaigns = /campaigns
staff-poster = A poster to print, with a QR code for joining (managers)
usage-poster = /poster window
staff-setup = Time zone, currency, language and limits (managers)
usage-setup = /setup
staff-units = What a sale can be counted in
usage-units = /units
staff-newunit = Add a unit (managers)
usage-newunit = /newunit visits Visits
staff-id = This group's id
usage-id = /id
staff-help = All staff commands
usage-help = /help

## What customers may type in place of a command, besides its name and its button's label. Commas part the words.

words-start = menu, home, hi, hello, hey
words-balance = my balance, points, my points, credits, my credits
words-rewards = reward, my rewards, redeem, prizes
words-card = my card, loyalty card, qr, qr code
words-wallet = my wallet, vouchers, voucher, gifts, coupons
words-history = my history, transactions
words-invite = invite a friend, refer a friend, referral
words-news = offers, subscribe, newsletter
words-stop = unsubscribe, no more, opt out
words-birthday = my birthday, date of birth
words-settings = preferences, options
words-language = languages
words-privacy = privacy policy
words-cancel = never mind
words-help = commands
help-staff-end-one-shop = Reply to a receipt instead of typing its reference.
