## Pairing the staff group. Anyone can read these, so they never hold the code.

pairing-how =
    There is no staff group yet. To make it this one, send <code>/start@{ $bot }</code> here, followed by a space and the pairing code. Or reply to this message with the pairing link.
    Whoever installed the bot has both: it prints them as it starts, and so does <code>loyalty-bot doctor</code>.
pairing-wrong = ⚠️ That code is not right. It may be incomplete, or from before the bot's token or Leat's key was changed.
pairing-in-private = Pairing works only in a group. Add me to your staff group, and send <code>/start@{ $bot }</code> there, followed by a space and the pairing code.
pairing-taken = The bot has its staff group already, so this code does nothing now. To add another group, a manager of the main group sends <code>/bind@{ $bot }</code> in it.
