sheet-size = Ein Bogen hat 1 bis { $most } Codes. Erstelle für mehr Codes mehrere Bögen.
sheet-count-first = Schreib zuerst als ganze Zahl, wie viele Codes du möchtest, und dann, was jeder wert ist.
sheet-amount-missing = Ich brauche zwei Zahlen: wie viele Codes, und dann, was jeder wert ist.
sheet-ambiguous = „{ $text }“ könnte auch ein einziger Betrag sein, deshalb habe ich nichts erstellt. Wenn die erste Zahl die Anzahl der Codes ist, sende <code>/tokens { $meant }</code>.
sheet-names-a-customer = Ein Bogen gilt für keine bestimmte Person: Jeden Code bekommt, wer ihn zuerst scannt. Für eine einzelne Person gibt es /token.
sheet-like-a-price = { $text } sieht wie ein Preis aus, aber diese Codes würden kein Geld zählen. Deshalb habe ich nichts erstellt. Schreib, wie viel jeder Code zählt, zum Beispiel 1.

sheet-what = Bogen mit Codes: { $size } × { $amount }
sheet-making = Ich erstelle die Codes. Das PDF kommt von selbst, sende es also nicht noch einmal.
sheet-worth = Jeder Code gilt einmal. Wert: je etwa { $credits }.
sheet-held = Noch keine Codes. Der Bogen wartet auf Freigabe durch einen Manager: { $reason }. Die Anfrage läuft am { $until } ab.
sheet-held-restored = Er stammt aus einem Backup, und früher davon gedruckte Codes gelten nicht
held-demoted = Der Vorgang stammt von jemandem, der nicht mehr Manager ist
sheet-interrupted = Das Erstellen dieses Bogens wurde unterbrochen. Keiner seiner Codes gilt, auch kein schon gedruckter. Ein Manager kann ihn für neue Codes erneut senden oder ihn verwerfen.
sheet-claimed = Eingelöst: <b>{ $claimed } von { $size }</b>
sheet-under-way = Gerade in Einlösung: { $count }
sheet-withdrawn = 🚫 Zurückgezogen: <b>{ $count }</b> · { $name }, { $when }
sheet-restored-count = ⚠️ Der Bot wurde aus einem Backup wiederhergestellt. Es können also mehr Codes eingelöst sein, als ich weiß.
sheet-restored-live = Falls dieser Bogen nach dem Backup zurückgezogen wurde, gelten seine Codes wieder. Zieh ihn dann noch einmal zurück.
sheets-restored = ⚠️ Der Bot wurde aus einem Backup wiederhergestellt. Ein Bogen mit Codes, der nach diesem Backup zurückgezogen wurde, gilt wieder, und einer, der danach erstellt wurde, gilt nicht. Ein Manager kann das mit /tokens prüfen.
undo-sheet = Das gehört zum Bogen { $ref }. Ein Manager kann die noch offenen Codes mit /tokens zurückziehen. Eine Einlösung stornierst du über /lookup.

sheet-pdf-is-private = Die Codes sind etwas wert, deshalb geht das PDF nur in den privaten Chat eines Managers.
sheet-pdf-follows = Ich schicke das PDF im privaten Chat an { $name }.
sheet-undelivered = ⚠️ Ich konnte das PDF des Bogens { $ref } nicht an { $name } schicken. Es geht nur in den privaten Chat eines Managers: Öffne @{ $bot }, tippe auf „Starten“ und dann auf die Schaltfläche unten.
sheet-caption =
    🎟 <b>{ $what }</b> ({ $ref })
    Auf A4 drucken und entlang der Linien schneiden. Jeden Code bekommt, wer ihn zuerst scannt. Gib die Datei also nicht weiter.
sheet-caption-again = Es enthält nur die noch offenen Codes ({ $count }). Es sind dieselben wie zuvor: Auch ein zweimal gedruckter Code gilt nur einmal.
sheet-cut-short = ⚠️ „{ $text }“ ist zu lang für die Kärtchen und wurde gekürzt.
sheet-unread = ⚠️ Das Treuesystem ist gerade nicht für alles erreichbar, daher können Name oder Farben fehlen oder veraltet sein. Prüfe das vor dem Drucken oder hol dir das PDF später noch einmal.
sheet-card-counts = Deine Bestellung zählt:
sheet-card-scan = Scannen und einlösen

sheets-title = 🎟 <b>Die letzten Bögen mit Codes</b>
sheets-none = Es gibt noch keine Bögen mit Codes. Schreib für einen Bogen, wie viele Codes du möchtest und was jeder wert ist.
sheets-row =
    <code>{ $ref }</code> · <b>{ $what }</b>
    { $when } · { $name }
sheet-withdraw-question = ❓ Die noch offenen Codes ({ $count }) zurückziehen? Sie gelten dann endgültig nicht mehr, auch wenn sie schon in Tüten stecken oder jemand sie gescannt hat, der noch nicht dabei ist. Gebuchte und laufende Einlösungen bleiben.
sheet-withdrawal-done = Von diesem Bogen lässt sich nichts mehr einlösen. Gebuchte und laufende Einlösungen bleiben.
sheet-withdrawn-already = { $name } hat diesen Bogen schon zurückgezogen ({ $when }).
sheet-nothing-left = Alle Codes dieses Bogens sind eingelöst oder werden gerade eingelöst.
sheet-unknown = Ich kenne diesen Bogen nicht, seine Codes gelten also nicht. Vielleicht ist er neuer als ein wiederhergestelltes Backup.
button-sheet-pdf = 📄 PDF an mich
button-sheet-withdraw = 🚫 Rest zurückziehen
button-sheet-withdraw-yes = Ja, zurückziehen
button-sheets = ‹ Alle Bögen

sheet-code-waits =
    🎉 <b>Dein Code zählt, sobald du dabei bist: { $amount }.</b>
    { $count ->
        [one] Ich merke ihn mir { $count } Tag lang, sofern ihn niemand vor dir einlöst und das Geschäft ihn nicht zurückzieht.
       *[other] Ich merke ihn mir { $count } Tage lang, sofern ihn niemand vor dir einlöst und das Geschäft ihn nicht zurückzieht.
    }
sheet-code-withdrawn = Das Geschäft hat diesen Code zurückgezogen, er gilt also nicht mehr. Wenn er bei deiner Bestellung lag, frag bitte im Geschäft nach.
