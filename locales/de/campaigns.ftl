news-question =
    📣 <b>Möchtest du hier Neuigkeiten und Angebote vom Geschäft?</b>
    Höchstens zwei Nachrichten pro Woche, nie nachts. Das Geschäft wählt sie anhand deiner Besuche und Prämien aus. Mit /stop beendest du das jederzeit.
news-on = Neuigkeiten und Angebote sind an: höchstens zwei pro Woche. /stop beendet sie.
news-off = Du bekommst keine Neuigkeiten oder Angebote. Belege und Mitteilungen zum Punktestand sind davon getrennt. Ändern kannst du das mit /news.
news-voucher = 🎟 <b>{ $title }</b> liegt in deinem /wallet: <code>{ $code }</code>
remind-close = 🎁 Fast geschafft: nur noch { $credits } bis <b>{ $title }</b>.
remind-expiring = ⏰ <b>{ $title }</b> wartet in deinem /wallet, noch bis { $when }.
remind-away = 👋 Es ist eine Weile her, und wir würden dich gern wiedersehen. Du hast <b>{ $credits }</b>; schau unter /rewards.
remind-new = 👋 Danke, dass du uns ausprobiert hast. Wir würden dich gern wiedersehen. Du hast <b>{ $credits }</b>; schau unter /rewards.
remind-more = Weitere, die bald ablaufen: { $count }

invite-title =
    💌 <b>Lade jemanden ein</b>, mit deinem eigenen Link:
    { $link }
invite-yours = Du bekommst: <b>{ $prize }</b>
invite-theirs = Die eingeladene Person bekommt: <b>{ $prize }</b>
invite-voucher = einen Gutschein für { $title }
invite-after =
    { $count ->
        [one] Das gibt es nach ihrem ersten Einkauf.
       *[other] Das gibt es nach ihren ersten { $count } Einkäufen.
    }
invite-limit = So viele Einladungen zählen höchstens: { $count }
invite-joined = Über dich beigetreten: <b>{ $count }</b> · belohnt: <b>{ $completed }</b>
invite-share = Mach mit bei { $shop }: Jeder Besuch bringt eine Prämie näher.
invite-none = Das Geschäft bietet zurzeit keine Einladungen an.
birthday-how = 🎂 Wenn du magst, nenne dem Geschäft dein Geburtsdatum, etwa <code>/birthday 1990-05-24</code>. Es wird in deinem Konto bei Leat gespeichert, und das Geschäft kann dir an dem Tag etwas schicken.
birthday-unreadable = Das kann ich nicht als Geburtsdatum lesen. Es braucht einen Tag, den es gibt, den Monat und dein vollständiges Geburtsjahr.
birthday-confirm = Tippe auf dein Geburtsdatum, um es zu speichern. Danach kann nur das Geschäft es ändern.
birthday-saved = 🎂 Gespeichert: <b>{ $day }</b>
birthday-known = Das Geschäft hat dein Geburtsdatum schon. Frag an der Kasse, um es zu ändern oder zu löschen.

announce-empty = Schreibe die Ankündigung hinter den Befehl, oder antworte mit /announce auf eine Nachricht oder ein Foto.
announce-own = Das ist eine Nachricht von mir, und sie kann Kundendaten enthalten. Schreibe die Ankündigung stattdessen hinter den Befehl.
announce-unsupported = Eine Ankündigung kann Text und ein Foto enthalten, aber kein Video, keine Datei und keinen Sticker.
announce-elsewhere = Telegram hat mir den Text dieses Beitrags nicht übergeben, weil er in einem anderen Chat steht. Leite ihn hierher weiter und antworte darauf mit /announce.
announce-too-long = Das passt nicht in eine Nachricht. Bleib bei höchstens { $most } Zeichen und { $count } Formatierungen.
draft-head =
    📣 <b>Noch nicht gesendet:</b> { $title }
    Kunden sehen es wie oben, mit einer Schaltfläche zum Abbestellen.
draft-album = ⚠️ Eine Ankündigung hat ein Foto, deshalb geht aus dem Album nur dieses raus.
draft-other-photo = ⚠️ Eine Ankündigung hat ein Foto, deshalb bleibt das weg, auf das du geantwortet hast.
draft-quoted = ⚠️ Von einem Beitrag in einem anderen Chat gibt mir Telegram nur ein Zitat ohne Links und ein Foto. Fehlt etwas, leite den Beitrag hierher weiter und antworte darauf.
draft-replaced = Dein Text ersetzt den, auf den du geantwortet hast.
draft-no-buttons = ⚠️ Die Schaltflächen unter dieser Nachricht gehen nicht mit.
draft-plainer = ⚠️ Eigene Emojis, Links zu Personen und die Verdeckung eines Fotos gehen in einfacher Form raus.
draft-audience = { $audience }: <b>{ $count }</b>
draft-reading = ⏳ Ich lese noch die Besuche der Mitglieder bei Leat, diese Zahl kann also falsch sein. Senden geht, sobald ich alle habe.
draft-close = Das ist die Obergrenze: Ich prüfe jeden Punktestand kurz vor dem Senden.
draft-resting = Ausgelassen, denn niemand bekommt mehr als eine Nachricht am Tag oder zwei pro Woche: { $count }
draft-clash = ⚠️ Eine weitere Ankündigung geht raus: { $when }. Sie behält ihre Empfänger und zählt zu deren einer Nachricht am Tag und zwei pro Woche.
draft-skews = ⚠️ Eine Ankündigung der letzten Woche hielt die Hälfte zurück. Diese erreicht womöglich nur jene Hälfte, was ihr Ergebnis verzerren würde.
draft-restored = ⚠️ Ich wurde am { $when } aus einer Sicherung wiederhergestellt. Wer zwischen der Sicherung und diesem Zeitpunkt eine Nachricht bekam oder Nein sagte, weiß ich nicht.
draft-nobody = Noch niemand hat Neuigkeiten zugestimmt. Ich frage jeden verknüpften Kunden einmal, nach einem Einkauf.
draft-holds-back = ⚖️ Eine zufällige Hälfte bekommt nichts, damit /campaigns zeigen kann, was die Nachricht bewirkt hat.
draft-voucher = 🎟 Alle bekommen einen eigenen Gutschein: <b>{ $title }</b>
draft-tested = ✅ Ein Test ging an den privaten Chat von { $name }.
test-start-first = Ich kann dir noch nicht schreiben. Öffne @{ $bot }, tippe auf „Starten“ und versuche es noch einmal.
draft-audiences =
    <b>Für wen ist es?</b> Nur wer Neuigkeiten zugestimmt hat, bekommt es.

    Neu: Der erste Einkauf war in den letzten 30 Tagen, oder das Konto ist frisch verknüpft.
    Stammkunden: kauften an 3 oder mehr der letzten 30 Tage.
    Ferngeblieben: kauften früher, aber nicht in den letzten 30 Tagen.
    Kurz vor einer Prämie: haben mindestens 80 % des Preises.
audience-everyone = Alle, die zugestimmt haben
audience-new = Neu
audience-regulars = Stammkunden
audience-lapsed = Ferngeblieben
audience-close = Kurz vor einer Prämie
draft-when = <b>Wann soll es raus?</b> Von 21 bis 8 Uhr wird nichts gesendet, nach der Zeitzone in /setup.
draft-promotions = <b>Welcher Gutschein soll dabei sein?</b> Das sind deine Aktionen bei Leat.
draft-no-promotions = Ich sehe keine Aktion bei Leat. Lege eine im Leat-Dashboard an, dann können ihre Gutscheine mit einer Ankündigung verschickt werden.
draft-expired = Dieser Entwurf ist abgelaufen. /campaigns zeigt, was gesendet wurde; /announce erstellt einen neuen.
draft-time-passed = Der gewählte Zeitpunkt ist vorbei, und nichts wurde gesendet. Wähle zuerst einen neuen.
draft-reaches-nobody = Jetzt würde es niemand bekommen. Wähle eine andere Zielgruppe oder einen späteren Zeitpunkt.
draft-reaches-others = ⚠️ Nichts wurde gesendet: Es würde jetzt { $count } statt { $most } erreichen. Sende es an diese oder wähle eine andere Zeit.
draft-not-known = ⚠️ Nichts wurde gesendet, weil ich noch nicht weiß, wer zu dieser Zielgruppe gehört. Versuche es in ein paar Minuten noch einmal.
draft-changed = ⚠️ Nichts wurde gesendet, weil der Entwurf gerade geändert wurde. Prüfe ihn und tippe erneut auf Senden.

campaign-head = 📣 <b>{ $title }</b>
campaign-waits = 🕗 Es geht raus am { $when }.
campaign-sending = ⏳ Wird gesendet…
campaign-stuck = ⏳ Wartet. { $cause } Ich versuche es weiter.
campaign-done = ✅ Fertig. /campaigns zeigt, was daraus wurde.
campaign-in-vain = ⚠️ Fertig, aber ich weiß von niemandem, der es bekommen hat.
campaign-paused = ⏸ <b>Pausiert.</b> { $cause }
campaign-stopped = ⏹ { $cause }
paused-call = 🔔 Eine Ankündigung hat von selbst pausiert. Ein Manager kann sie in /campaigns fortsetzen oder stoppen.
in-vain-call = 🔔 Eine Ankündigung ist zu Ende, und ich weiß von niemandem, der sie bekommen hat.
paused-by-objections = { $count } von { $most } Personen haben Neuigkeiten abbestellt oder den Bot blockiert.
paused-by-telegram = Telegram lehnt die Nachricht ab: { $text }
paused-by-silence = Telegram hat mehrere Nachrichten in Folge nicht bestätigt.
paused-by-leat = Leat hat bei mehreren Personen in Folge versagt.
paused-as-late = Es war für { $when } geplant und ging an dem Tag nicht raus. Setze es nur fort, wenn es noch gilt.
resume-reaches-nobody = Es bleibt pausiert: Alle Übrigen sind über dem Nachrichtenlimit. Setze es an einem anderen Tag fort oder stoppe es.
stuck-on-leat = Leat gab keine brauchbare Antwort.
stuck-on-telegram = Telegram nahm keine Nachrichten an.
stuck-on-visits = Ich habe noch nicht alle Besuche bei Leat gelesen und kenne daher die Zielgruppe nicht.
stuck-on-a-fault = Bei mir ist etwas schiefgelaufen; es steht in meinem Protokoll.
stopped-by = { $name } hat es gestoppt.
stopped-by-a-restore = Gestoppt, weil ich aus einer Sicherung wiederhergestellt wurde und nicht weiß, wer es seitdem bekommen hat.
count-sent = Gesendet: { $count }
count-waiting = noch offen: { $count }
count-held-back = zurückgehalten: { $count }
count-skipped = ausgelassen: { $count }
count-no-voucher = nicht gesendet, da Leat keinen Gutschein gab: { $count }
count-unsure = vielleicht nicht angekommen: { $count }
count-opted-out = abbestellt oder blockiert: { $count }
count-vouchers = 🎟 Erstellte Gutscheine: { $count }
count-vouchers-untold = davon ohne die Nachricht im Wallet: { $count }
count-vouchers-unanswered = bei Leat ohne Antwort angefragt: { $count }
left-caps = • Über einer am Tag oder zwei pro Woche, samt den geplanten: { $count }
left-no_news = • Vorher Neuigkeiten abbestellt: { $count }
left-unlinked = • Nicht mehr mit diesem Konto verknüpft: { $count }
left-gone = • Leat hat ihr Konto nicht mehr: { $count }
left-audience = • Beim Versand nicht in der Zielgruppe: { $count }
left-leat = • Leat versagte bei ihnen wiederholt: { $count }
left-telegram = • Telegram lehnte die Nachricht für sie ab: { $count }
left-stopped = • Gestoppt, bevor sie dran waren: { $count }
left-dropped_out = • Nach der Vorschau aus der Zielgruppe gefallen: { $count }
left-blocked = Von denen, die den Bot blockiert haben, nie erhalten: { $count }

campaigns-none = Es wurde noch nichts gesendet. /announce schreibt den Kunden, die zugestimmt haben, und in /setup gibt es Erinnerungen.
campaigns-together = 📊 <b>Alle Ankündigungen mit zurückgehaltener Hälfte, zusammen</b>
result-groups = Kauften binnen 14 Tagen: <b>{ $bought } von { $count }</b> Angeschriebenen und <b>{ $others } von { $held }</b> Zurückgehaltenen.
result-alone = Kauften binnen 14 Tagen: <b>{ $bought } von { $count }</b>.
result-so-far = Kauften bisher: <b>{ $bought } von { $count }</b>.
result-no-comparison = Niemand wurde zurückgehalten, daher weiß ich nicht, wie viele ohnehin gekommen wären.
result-too-early = Für eine Aussage ist es zu früh. Schau nach dem { $when } wieder.
result-too-few = <b>Zu wenige, um zu sagen</b>, ob es etwas bewirkt hat.
result-anything = An Besuchen ist alles möglich, von { $low } weniger bis { $high } mehr.
result-wider = Bei einer Summe, die weiter wächst, braucht es einen größeren Unterschied, bis ich ihm traue.
result-more = 📈 Es brachte sehr wahrscheinlich <b>{ $low } bis { $high } zusätzliche Besuche</b>.
result-fewer = 📉 Es kostete sehr wahrscheinlich <b>{ $low } bis { $high } Besuche</b>.

setup-reminders = 🔔 <b>Erinnerungen</b> gehen von selbst an Kunden, die Neuigkeiten zugestimmt haben. Tippe eine an, um sie zu ändern.
setup-trial = Bei „An“ bekommt eine zufällige Hälfte in den ersten 90 Tagen nichts, damit /campaigns zeigen kann, ob es wirkt.
reminder-words = <b>Kunden lesen zum Beispiel:</b>
reminder-example = Gratis Kaffee
reach-today = Heute zu erreichen
reach-tomorrow = Morgen zu erreichen
reach-exact = { $day }: <b>{ $count }</b>
reach-about = { $day }: <b>etwa { $count }</b>, nach einer Stichprobe von { $left } aus { $most }.
reach-counting = { $day }: <b>{ $count } bis { $most }</b>. Ich frage noch bei Leat nach; tippe gleich auf Aktualisieren.
reach-failed = { $day }: <b>{ $count } bis { $most }</b>. Leat antwortet nicht für alle, deshalb geht es nicht genauer.
reach-unknown = Ich kann noch nicht sagen, wie viele sie erreichen würde, weil ich noch nicht alle Besuche bei Leat gelesen habe. Tippe später auf Aktualisieren.
reach-resting = Bis { $when } erreicht sie niemanden, weil ich aus einer Sicherung wiederhergestellt wurde.
value-everyone = An, für alle
option-close = Kurz vor einer Prämie
about-close = Sagt Kunden, die 80 % des Preises einer Prämie haben, einige Tage nach einem Besuch, wie wenig noch fehlt.
option-expiring = Läuft bald ab
about-expiring = Sagt Kunden, dass eine Prämie oder ein Gutschein im Wallet binnen drei Tagen abläuft.
option-new = Neu und nicht wieder da
about-new = Schreibt einmal an Kunden mit weniger als vier Besuchen, die seit 30 Tagen nicht wieder da waren.
option-away = Lange nicht da
about-away = Schreibt einmal an Kunden mit vier oder mehr Besuchen, die viel länger wegbleiben als sonst: nach 30 bis 120 Tagen, je nach ihrem Rhythmus.
