## Pairing the staff group. Anyone can read these, so they never hold the code.

pairing-how =
    There is no staff group yet. To make it this one, send <code>/start@{ $bot }</code> here, followed by a space and the pairing code. Or reply to this message with the pairing link.
    Whoever installed the bot has both: it prints them as it starts, and so does <code>loyalty-bot doctor</code>.
pairing-wrong = ⚠️ That code is not right. It may be incomplete, or from before the bot's token or Leat's key was changed.
pairing-in-private = Pairing works only in a group. Add me to your staff group, and send <code>/start@{ $bot }</code> there, followed by a space and the pairing code.
pairing-taken = The bot has its staff group already, so this code does nothing now. To add another group, a manager of the main group sends <code>/bind@{ $bot }</code> in it.
pairing-move = If this group should be the main one instead, have your installer set STAFF_CHAT_ID to its id, <code>{ $id }</code>, and restart the bot.
pairing-without-leat = This is the staff group now. I could not read your shops from Leat, so the bot is not live yet. Send <code>/start@{ $bot }</code> here in a few minutes. If that fails too, ask your installer.

## The main group is told of a gap once it is over.

downtime = 🔌 <b>The bot was out of service from { $since } to { $until }.</b> It is back now.
downtime-restored = 🔌 <b>The bot was restored from a backup.</b> It may have been out of service at any time from { $since } to { $until }, and is back now.
downtime-lost = • Telegram keeps messages for 24 hours, so any from before { $when } that got no answer are lost. Enter such sales again.
downtime-missed =
    • Messages that waited are answered now. Wait for a sale's answer before you enter it again.
    • Taps on buttons may be lost, and requests for rewards may have expired. Repeat those that got no answer.
    • What your cash register booked at Leat is not affected, but customers hear of it late.
    • Digests of the last seven days follow if they are missing. An announcement goes out late, or waits for a manager if its day has passed.
