## What customers read. The question is their consent, so keep it true if you reword it.

news-question =
    📣 <b>Would you like news and offers from the shop here?</b>
    At most two messages a week, never at night. The shop uses your visits and rewards to choose them. /stop ends it at any time.
news-on = News and offers are on: at most two a week. /stop ends them.
news-off = You get no news or offers. Receipts and balance notices are separate. /news changes that.
news-voucher = 🎟 <b>{ $title }</b> is in your /wallet: <code>{ $code }</code>
remind-close = 🎁 Almost there: only { $credits } to go for <b>{ $title }</b>.
remind-expiring = ⏰ <b>{ $title }</b> is waiting in your /wallet, until { $when }.
remind-away = 👋 It has been a while, and we would love to see you again. You have <b>{ $credits }</b>; see /rewards.
remind-new = 👋 Thank you for giving us a try. We would love to see you again. You have <b>{ $credits }</b>; see /rewards.
remind-more = More that expire soon: { $count }

## Inviting a friend, and a birthday

invite-title =
    💌 <b>Invite a friend</b> with your own link:
    { $link }
invite-yours = You get: <b>{ $prize }</b>
invite-theirs = Your friend gets: <b>{ $prize }</b>
invite-voucher = a voucher for { $title }
invite-after =
    { $count ->
        [one] That comes after their first purchase.
       *[other] That comes after their first { $count } purchases.
    }
invite-limit = Invitations that count, at most: { $count }
invite-joined = Joined through you: <b>{ $count }</b> · rewarded: <b>{ $completed }</b>
invite-share = Join me at { $shop }: every visit brings a reward closer.
invite-none = The shop has no invitations at the moment.
birthday-how = 🎂 If you like, give the shop your date of birth, such as <code>/birthday 1990-05-24</code>. It is saved in your account at Leat, and the shop may send you something on the day.
birthday-unreadable = I cannot read that as a date of birth. It needs a day that exists, a month, and the year in which you were born, in full.
birthday-confirm = Tap your date of birth to save it. Afterwards only the shop can change it.
birthday-saved = 🎂 Saved: <b>{ $day }</b>
birthday-known = The shop has your date of birth already. To change or remove it, ask at the counter.

## A manager's draft. An audience's name is also on a button, so it takes no markup.

announce-empty = Type the announcement after the command, or reply with /announce to a message or a photo.
announce-own = That is a message of mine, and it may hold a customer's details. Type the announcement after the command instead.
announce-unsupported = An announcement can have text and one photo, but no video, file or sticker.
announce-elsewhere = Telegram did not pass me the words of that post, because it is in another chat. Forward it here, and reply to it with /announce.
announce-too-long = That does not fit in one message. Keep it within { $most } characters and { $count } pieces of formatting.
draft-head =
    📣 <b>Not sent yet:</b> { $title }
    Customers will see it as above, with a button to stop such messages.
draft-album = ⚠️ An announcement has one photo, so only this one of the album goes out.
draft-other-photo = ⚠️ An announcement has one photo, so the one that you replied to is left out.
draft-quoted = ⚠️ Of a post in another chat, Telegram gives me only a quote without its links, and one photo. If something is missing, forward the post here and reply to that.
draft-replaced = Your words take the place of those that you replied to.
draft-no-buttons = ⚠️ The buttons under that message do not go with it.
draft-plainer = ⚠️ Custom emoji, links to people and the cover on a photo go out plain.
draft-audience = { $audience }: <b>{ $count }</b>
draft-reading = ⏳ I am still reading the members' visits at Leat, so this number may be wrong. It can be sent once I have them all.
draft-close = That is the most it can be: I check each balance just before sending.
draft-resting = Left out, as nobody gets more than one message a day or two a week: { $count }
draft-clash = ⚠️ Another announcement goes out { $when }. It keeps its readers, and counts towards their one message a day and two a week.
draft-skews = ⚠️ An announcement of the last week held half back. This one may reach only that half, which would skew its result.
draft-restored = ⚠️ I was restored from a backup on { $when }. I do not know who had a message, or said no, between that backup and then.
draft-nobody = Nobody has agreed to news yet. I ask each linked customer once, after a purchase.
draft-holds-back = ⚖️ A random half gets nothing, so that /campaigns can tell what the message did.
draft-voucher = 🎟 Each gets a voucher of their own: <b>{ $title }</b>
draft-tested = ✅ A test went to the private chat of { $name }.
test-start-first = I cannot write to you yet. Open @{ $bot }, tap Start, and try again.
draft-audiences =
    <b>Who is it for?</b> Only people who agreed to news get it.

    New: their first purchase was in the last 30 days, or they have just linked.
    Regulars: they bought on 3 or more of the last 30 days.
    Lapsed: they have bought before, but not in the last 30 days.
    Close to a reward: they have at least 80% of its price.
audience-everyone = Everyone who agreed
audience-new = New
audience-regulars = Regulars
audience-lapsed = Lapsed
audience-close = Close to a reward
draft-when = <b>When shall it go?</b> Nothing is sent from 21:00 to 8:00, by the time zone in /setup.
draft-promotions = <b>Which voucher shall it carry?</b> These are your promotions at Leat.
draft-no-promotions = I see no promotion at Leat. Create one in Leat's dashboard, and its vouchers can go with an announcement.
draft-expired = This draft has expired. /campaigns shows what was sent; /announce makes a new one.
draft-time-passed = The time that you chose has passed, and nothing was sent. Choose a new one first.
draft-reaches-nobody = Nobody would get it now. Choose another audience or a later time.
draft-reaches-others = ⚠️ Nothing was sent: it would now reach { $count } instead of { $most }. Send it to those, or choose another time.
draft-not-known = ⚠️ Nothing was sent, because I do not know yet who is in this audience. Try again in a few minutes.
draft-changed = ⚠️ Nothing was sent, because the draft had just been changed. Check it, and tap Send again.

## Progress

campaign-head = 📣 <b>{ $title }</b>
campaign-waits = 🕗 It goes out { $when }.
campaign-sending = ⏳ Sending…
campaign-stuck = ⏳ Waiting. { $cause } I keep trying.
campaign-done = ✅ Finished. /campaigns shows what came of it.
campaign-in-vain = ⚠️ Finished, but I know of nobody who got it.
campaign-paused = ⏸ <b>Paused.</b> { $cause }
campaign-stopped = ⏹ { $cause }
paused-call = 🔔 An announcement has paused by itself. A manager can resume or stop it in /campaigns.
in-vain-call = 🔔 An announcement has ended, and I know of nobody who got it.
paused-by-objections = { $count } of { $most } people turned news off or have blocked the bot.
paused-by-telegram = Telegram refuses the message: { $text }
paused-by-silence = Telegram did not confirm several messages in a row.
paused-by-leat = Leat failed for several people in a row.
paused-as-late = It was due { $when }, and did not get out that day. Resume it only if it still holds.
resume-reaches-nobody = It stays paused: everybody who is left is over the limit of messages. Resume it on another day, or stop it.
stuck-on-leat = Leat gave no answer that I could use.
stuck-on-telegram = Telegram took no messages.
stuck-on-visits = I have not read all the members' visits at Leat yet, so I do not know the audience.
stuck-on-a-fault = Something went wrong on my side, and it is in my log.
stopped-by = { $name } stopped it.
stopped-by-a-restore = Stopped, because I was restored from a backup and cannot tell who has had it since.
count-sent = Sent: { $count }
count-waiting = to go: { $count }
count-held-back = held back: { $count }
count-skipped = left out: { $count }
count-no-voucher = not sent, as Leat gave no voucher: { $count }
count-unsure = may not have arrived: { $count }
count-opted-out = turned news off or blocked: { $count }
count-vouchers = 🎟 Vouchers made: { $count }
count-vouchers-untold = of those, in a wallet without the message: { $count }
count-vouchers-unanswered = asked of Leat without an answer: { $count }
left-caps = • Over one a day or two a week, with those planned: { $count }
left-no_news = • Turned news off before their turn: { $count }
left-unlinked = • No longer linked to that account: { $count }
left-gone = • Leat no longer has their account: { $count }
left-audience = • Not in the audience when it went out: { $count }
left-leat = • Leat kept failing for them: { $count }
left-telegram = • Telegram refused the message for them: { $count }
left-stopped = • Stopped before their turn: { $count }
left-dropped_out = • Left the audience after the preview: { $count }
left-blocked = Of those who blocked the bot, never got it: { $count }

## Results. $low and $high are the ends of a range of visits.

campaigns-none = Nothing has been sent yet. /announce writes to the customers who agreed to it, and /setup has reminders.
campaigns-together = 📊 <b>All announcements with a half held back, together</b>
result-groups = Bought within 14 days: <b>{ $bought } of { $count }</b> who were to get it, and <b>{ $others } of { $held }</b> held back.
result-alone = Bought within 14 days: <b>{ $bought } of { $count }</b>.
result-so-far = Bought so far: <b>{ $bought } of { $count }</b>.
result-no-comparison = Nobody was held back, so I cannot tell how many would have come anyway.
result-too-early = Too early to tell. Look again after { $when }.
result-too-few = <b>Too few to tell</b> whether it made a difference.
result-anything = In visits, it could be anything from { $low } fewer to { $high } more.
result-wider = A total that keeps growing needs a larger difference before I trust it.
result-more = 📈 It very likely brought <b>{ $low } to { $high } extra visits</b>.
result-fewer = 📉 It very likely cost you <b>{ $low } to { $high } visits</b>.

## Reminders in /setup. Their names and values are also on buttons, so they take no markup.

setup-reminders = 🔔 <b>Reminders</b> go by themselves, to customers who agreed to news. Tap one to change it.
setup-trial = With “On”, a random half gets nothing for the first 90 days, so that /campaigns can tell whether it works.
reminder-words = <b>Customers read, for example:</b>
reminder-example = Free coffee
reach-today = Today it would reach
reach-tomorrow = Tomorrow it would reach
reach-exact = { $day }: <b>{ $count }</b>
reach-about = { $day }: <b>about { $count }</b>, going by a sample of { $left } out of { $most }.
reach-counting = { $day }: <b>{ $count } to { $most }</b>. I am still asking Leat about them, so tap Refresh in a moment.
reach-failed = { $day }: <b>{ $count } to { $most }</b>. Leat does not answer for everybody, so I cannot be more exact.
reach-unknown = I cannot tell yet how many it would reach, because I have not read all the visits at Leat. Tap Refresh in a while.
reach-resting = It reaches nobody until { $when }, because I was restored from a backup.
value-everyone = On, for all
option-close = Close to a reward
about-close = Some days after a visit, it tells a customer who has 80% of a reward's price how little is missing.
option-expiring = About to expire
about-expiring = It tells a customer that a reward or voucher in their wallet expires within three days.
option-new = New, and not back
about-new = It writes once to a customer with fewer than four visits who has not been back for 30 days.
option-away = Away for long
about-away = It writes once to a customer with four or more visits who has stayed away much longer than they usually do: between 30 and 120 days, by their own rhythm.
