pairing-how =
    Es gibt noch keine Teamgruppe. Soll es diese werden, sende hier <code>/start@{ $bot }</code>, gefolgt von einem Leerzeichen und dem Kopplungscode. Oder antworte auf diese Nachricht mit dem Kopplungslink.
    Wer den Bot installiert hat, hat beides: Der Bot gibt es beim Start aus, und <code>loyalty-bot doctor</code> ebenso.
pairing-wrong = ⚠️ Dieser Code stimmt nicht. Vielleicht ist er unvollständig, oder das Bot-Token oder der Leat-Schlüssel wurde seitdem geändert.
pairing-in-private = Die Kopplung geht nur in einer Gruppe. Füge mich deiner Teamgruppe hinzu und sende dort <code>/start@{ $bot }</code>, gefolgt von einem Leerzeichen und dem Kopplungscode.
pairing-taken = Der Bot hat schon eine Teamgruppe, daher bewirkt dieser Code nichts mehr. Für eine weitere Gruppe sendet ein Manager der Hauptgruppe dort <code>/bind@{ $bot }</code>.
