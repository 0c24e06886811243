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
code-unconfirmed = ⚠️ The loyalty system has not confirmed that. If no mail comes, try again in a few minutes.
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
link-replaced = ⚠️ Your loyalty account was just linked to another Telegram account, so it is no longer linked here. If that was not you, change your email password and use /link to take it back.
account-gone = The shop no longer has this account; it may have been merged with another. Use /link to link again.
edit-while-linking = ✏️ I don't act on edits: I'm still waiting for the code for { $email }. Send the right address or code as a new message.
gift-kept =
    { $count ->
        [one] I keep it for you for { $count } day.
       *[other] I keep it for you for { $count } days.
    }
gift-counted = 🛍 Your purchase of { $amount } counts.
gift-unpaid = ⚠️ I could not count your purchase of { $amount }. { $why }
invited-waits =
    { $count ->
        [one] 🤝 <b>A friend invited you.</b> That counts if you join as a new member within { $count } day.
       *[other] 🤝 <b>A friend invited you.</b> That counts if you join as a new member within { $count } days.
    }
invited-joined = 🤝 I signed you up with your friend's invitation.
invited-not-new = 🤝 I could not use your friend's invitation. It counts only when someone joins with it as a new member.
invited-prize = An invited member gets <b>{ $prize }</b>.
invited-prize-after =
    { $count ->
        [one] An invited member gets <b>{ $prize }</b> after their first purchase.
       *[other] An invited member gets <b>{ $prize }</b> after { $count } purchases.
    }
invited-paid = 🤝 This looks like your gift for joining by a friend's invitation.
address-confirm = Is { $email } your address? Tap it, and I'll mail you a code to link your account.
address-which = Which address is yours? Tap it to link your account by a mailed code.
address-other = For another address, send it by itself.
address-or-shop = Shall I send your message to the shop? If you want to link your account instead, tap your own address.
code-or-shop = Is that a message for the shop? I can send it on.
relink-balance = ⚠️ You are linked to { $email }, where you have <b>{ $balance }</b>.
relink-balance-unknown = ⚠️ You are linked to { $email }. I cannot read your balance there right now.
relink-stays = If you link { $email } instead, <b>that balance stays behind</b> on the old account, with your rewards and vouchers.
relink-ask-shop = To keep it all under a new address, ask the shop to change the address on your account.
relink-left = { $email } is no longer linked here, and nothing was moved from it. To go back, use /link.
button-relink = Link { $email } anyway
button-keep-account = Keep my account
