# Model-written translation of ../en/staff.ftl.

what-sale = Verkauf über { $amount }
what-give = Geschenk: { $credits }
what-take = Abzug: { $credits }
what-refund = Erstattung von { $amount } zu { $original }
what-reverse = Stornierung von { $original }
what-redeem = Prämie: { $title }
what-unredeem = Stornierung von { $original } ({ $title })
what-token = Geschenklink für { $amount }
what-claim = Annahme eines Geschenklinks für { $amount }
what-collect = Übergabe: { $title }
what-voucher = Gutschein: { $title }
what-with-credits = { $what }, { $credits }

receipt-head = { $icon } <b>{ $what }</b> · { $customer }
receipt-change = <b>{ $credits }</b>
receipt-change-balance = <b>{ $credits }</b> · neuer Punktestand: { $balance }
receipt-reason = Grund: { $reason }
receipt-by = von { $name }
receipt-approved = freigegeben von { $name }
receipt-late = ⚠️ <b>Verspätet gebucht.</b> Leat hat etwas gebucht, das wie { $ref } aussieht, nachdem ein Manager schon darüber entschieden hatte. Hat der Kunde es jetzt doppelt oder zu Unrecht, storniere diese Buchung.
the-customer = dem Kunden
no-customer = kein Kunde angegeben
card-ending = Karte …{ $digits }
status-queued = In der Warteschlange. Es wurde noch nichts gebucht; das Ergebnis erscheint in dieser Nachricht.
status-delayed = In der Warteschlange: Leat ist nicht erreichbar. Es wird von selbst gebucht, sobald Leat wieder da ist. Sende es also nicht noch einmal.
status-key = In der Warteschlange: Leat lehnt den Schlüssel des Bots ab, sag bitte der Geschäftsleitung Bescheid. Es wird gebucht, sobald der Schlüssel erneuert ist; sende es nicht noch einmal.
status-confirming = Die Bestätigung von Leat steht noch aus. Sende es nicht noch einmal; das Ergebnis erscheint in dieser Nachricht.
status-unknown =
    Leat hat nicht geantwortet, und ich weiß nicht, ob das gebucht wurde. { $similar ->
        [0] Ich sehe bei Leat nichts Ähnliches.
        [one] Eine Buchung bei Leat sieht danach aus.
       *[other] { $similar } Buchungen bei Leat sehen danach aus.
    } Ich suche weiter. Ein Manager kann im Leat-Dashboard nachsehen und entscheiden.
status-restored = Der Vorgang stammt aus einem Backup, und ich weiß nicht, ob er inzwischen gebucht wurde. Ähnliche Buchungen bei Leat: { $similar }. Ich suche weiter. Ein Manager kann im Leat-Dashboard nachsehen und entscheiden.
status-from-a-backup = Der Vorgang war offen, als ein Backup erstellt wurde, und kann daher schon früher ausgeführt worden sein.
status-held = Wartet auf Freigabe durch einen Manager ({ $credits }): { $reason }. Die Anfrage läuft am { $until } ab.
status-failed = Es wurde nichts gebucht. { $cause }
status-undone = Storniert durch { $ref }.
status-vouched = Leat hat das nicht bestätigt; laut { $name } wurde es gebucht.
status-token-sent = Wert: etwa { $credits }. Der Link geht in den privaten Chat des Kunden und wartet, falls dessen Konto noch nicht verknüpft ist.
status-token-open = Wert: etwa { $credits }. Der Link und sein QR-Code folgen.
token-to-show =
    🎟 Punkte für einen Einkauf über { $amount } ({ $ref }). Wer den Link zuerst einlöst, bekommt sie, einmalig.
    { $link }
question-again = Denselben Kunden mit demselben Betrag gab es schon vor weniger als einer Minute. Noch einmal buchen?
question-meanwhile = Während dies wartete, wurde derselbe Betrag für diesen Kunden erneut eingegeben. Dies auch buchen?
question-mirror = Im Leat-Verlauf steht eine spätere Buchung, die wie eine Stornierung dieser Buchung aussieht und außerhalb des Bots erfolgt ist. Trotzdem fortfahren?
question-refund-mirror = Im Leat-Verlauf steht eine Buchung von außerhalb des Bots, die wie die Stornierung einer früheren Erstattung zu diesem Verkauf aussieht. Diese Erstattung als storniert zählen und fortfahren?
question-collected = Diese Prämie wurde schon übergeben. Die Punkte trotzdem zurückgeben?
question-digital = Der Kunde hat den Code dieser Prämie schon erhalten und vielleicht benutzt. Die Punkte trotzdem zurückgeben?
question-paid-back = Im Leat-Verlauf steht eine spätere Buchung, die wie eine Stornierung dieser Prämie aussieht; die Punkte wurden vielleicht erstattet. Trotzdem übergeben?
question-unusual = Das liegt weit über dem hier üblichen Verkauf von etwa { $usual }. Stimmt der Betrag?
question-part = Im Grund steht „{ $text }“, aber das storniert den ganzen Verkauf. Für einen Teil nutze /refund. Alles stornieren?
question-amount = Im Grund steht { $text }, und das ist nicht der Betrag oben. Stimmt der Betrag oben?
question-which = Deine Nachricht nennt einen anderen Kunden oder eine andere Referenz als der Beleg, auf den du geantwortet hast. Mit der Buchung oben fortfahren?
question-address = Kein Mitglied hat diese Adresse, und sie sieht nach einem Tippfehler für { $text } aus. Den Link trotzdem für sie erstellen?
held-large = Der Vorgang liegt über dem Limit für Einzelvorgänge
held-daily = Der Vorgang würde das Tageslimit dieses Teammitglieds überschreiten
held-foreign = Der Vorgang storniert die Buchung einer anderen Person
held-old = Der Vorgang storniert eine ältere Buchung
held-elsewhere = Der Vorgang storniert eine Buchung, die nicht zu dieser Filiale gehört, daher entscheidet ein Manager der Hauptgruppe
held-left = Der Vorgang stammt von jemandem, der dort nicht mehr zum Team gehört
held-restored = Der Vorgang stammt aus einem Backup und wurde inzwischen vielleicht schon gebucht, prüfe das also zuerst mit /lookup
ended-waiting = Der Vorgang ist in der Warteschlange abgelaufen, weil Leat nicht erreichbar war. Bitte versuch es noch einmal.
ended-unanswered = Die Anfrage ist ohne Antwort abgelaufen.
ended-withdrawn = Die Anfrage wurde zurückgezogen.
ended-declined = { $name } hat die Anfrage abgelehnt.
ended-dropped = Leat hat den Vorgang nie bestätigt, und { $name } hat ihn verworfen. Wird er doch noch gebucht, sage ich Bescheid.
ended-but-landed = Der Vorgang wurde doch gebucht, als { $ref }.
edit-stands = ✏️ Bearbeiten ändert nichts. <b>{ $what }</b> für { $customer } ({ $ref }) bleibt, wie es zuerst gesendet wurde. Nutze zum Korrigieren die Buttons auf dem Beleg und sende dann eine neue Nachricht.

pending-title = ⏳ <b>Offene Vorgänge: { $count }</b>
pending-none = Es sind keine Vorgänge offen.
pending-decided = Notiert. Der Beleg zu { $ref } zeigt das Ergebnis.
pending-row =
    <code>{ $ref }</code> · <b>{ $what }</b> · { $customer }
    { $state } · Alter: { $age }
state-queued = In der Warteschlange
state-asking = Wartet auf Ja oder Nein
state-held = Wartet auf einen Manager
state-sent = Wird gesendet
state-unknown = Ergebnis unbekannt

counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Punktestand: { $balance }
counter-no-balance = Leat ist nicht erreichbar, der Punktestand ist daher unbekannt. Ein Verkauf kommt in die Warteschlange.
counter-shop = Du buchst für { $shop }
counter-prompt = <b>Gib den Betrag</b> des Verkaufs ein, zum Beispiel 12,50.
counter-closed = Es ist kein Scan offen, daher wurde nichts gebucht. Scanne zuerst die Kundenkarte.
counter-ended = Dieser Scan ist beendet; es wurde kein Verkauf darauf gebucht.
counter-other-scan = Dieser Betrag gehört zu einem früheren Scan, daher wurde nichts gebucht. Offen ist { $customer }: Tippe den Betrag, ohne zu antworten, oder scanne die frühere Karte erneut.
counter-still-open = Es wurde nichts gebucht. Der nächste Betrag geht an { $customer }.
counter-no-command = Ein Scan ist offen, daher braucht es hier keinen Befehl. Tippe nur den Betrag, etwa 12,50.
counter-desk-changed = Auf den Laden dieses Scans buchst du nicht mehr, daher wurde nichts gebucht. Scanne die Karte erneut.
counter-restored = Ich wurde nach diesem Scan aus einem Backup wiederhergestellt. Prüfe mit /lookup in der Teamgruppe, ob der Verkauf da ist; falls nicht, scanne die Karte erneut.
card-expired = Dieser Kartencode ist abgelaufen oder wurde ersetzt. Bitte den Kunden, auf „Aktualisieren“ zu tippen.

lookup-title = 🧑 <b>{ $customer }</b> hat <b>{ $balance }</b>
recent-title = 🧾 <b>Letzte Buchungen</b>
row-customer = { $customer }
row-undone = <i>storniert</i>
quote = Für { $amount } gäbe es <b>{ $credits }</b>. Es wurde nichts gebucht.
units-title = <b>Einheiten</b>: Schreib eine hinter die Zahl. Ohne Einheit gilt die Zahl als Geldbetrag.
units-row = <code>{ $name }</code> · { $label }
newunit-done = Einheit <code>{ $name }</code> ({ $label }) hinzugefügt. Leg im Leat-Dashboard eine Sammelregel dafür an.
newunit-unsure = Leat hat nicht geantwortet. Prüfe mit /units, ob die Einheit hinzugefügt wurde.
help-staff = <b>Befehle fürs Team.</b> Gib Kunden per E-Mail-Adresse, Kartennummer, @Benutzername oder mit dem Code auf ihrer Karte (/card) an. Noch schneller: Scanne die Karte mit deiner Handykamera.
help-row = <code>{ $usage }</code> – { $does }
help-staff-end = Antworte auf einen Beleg, statt seine Referenz einzutippen. Der Manager einer Kette kann /bind in einer anderen Gruppe oder einem Thema senden, um diesen Chat einem anderen Geschäft zuzuordnen.
example = Beispiel: <code>{ $usage }</code>

id = Die ID dieser Gruppe ist <code>{ $id }</code>.
id-to-set = Die ID dieser Gruppe ist <code>{ $id }</code>. Um sie zur Teamgruppe zu machen, setze STAFF_CHAT_ID auf diese Zahl und starte den Bot neu.
bind-choose = Für welches Geschäft sollen Befehle hier buchen?
bind-search = Es sind { $count }. Sende /bind mit einem Teil des Namens, um zu suchen.
bind-done = Befehle hier buchen jetzt für <b>{ $shop }</b>. Alle in dieser Gruppe zählen zum Team. /unbind beendet das.
bind-main-group = Die Hauptgruppe bucht immer für das Geschäft in LEAT_SHOP_UUID. Sende /bind in einer anderen Gruppe oder in einem Thema.
unbind-done = Dieser Chat ist keinem eigenen Geschäft mehr zugeordnet.
unbind-nothing = Dieser Chat ist keinem eigenen Geschäft zugeordnet.
alert-key = 🚨 <b>Leat lehnt den API-Schlüssel des Bots ab.</b> Vielleicht ist er abgelaufen. Verkäufe bleiben bis zu einem Tag in der Warteschlange, und Kunden können ihren Punktestand nicht sehen. Der Inhaber sollte im Leat-Dashboard einen neuen Schlüssel erstellen und in LEAT_API_KEY eintragen.
alert-inactive = 🚨 <b>Laut Leat ist das Konto oder sein Treueprogramm nicht aktiv.</b> Es kann nichts gebucht werden, bis der Inhaber es im Leat-Dashboard einschaltet.
alert-no-portal = 🚨 <b>Leat kann keine Codes per E-Mail senden</b>, deshalb können Kunden ihr Konto nicht verknüpfen. Der Inhaber sollte im Leat-Dashboard das Contacts Portal einschalten.

report-title = 📊 <b>Bericht · { $period }</b>
report-totals =
    🟩 Gutgeschrieben: <b>{ $issued }</b>
    🟦 Eingelöst: <b>{ $spent }</b>
    🟥 Storniert, erstattet oder abgezogen: <b>{ $reversed }</b>
report-by-employee = <b>Nach Teammitglied</b>
report-by-shop = <b>Nach Geschäft</b>
report-row = { $name }: 🟩 { $issued } 🟦 { $spent } 🟥 { $reversed }
report-customers = Kunden, im Chat
report-outside = Kassensystem und Portal
report-tokens = <b>Erstellte Geschenklinks</b> (zählen oben mit, sobald sie angenommen sind)
report-token-row = { $name }: { $count } · etwa { $credits }
report-flags = <b>Einen Blick wert</b>
report-flag =
    { $count ->
        [one] 🚩 { $name } hat { $customer } einmal Punkte gutgeschrieben ({ $credits })
       *[other] 🚩 { $name } hat { $customer } { $count }-mal Punkte gutgeschrieben ({ $credits })
    }
report-open = ⏳ Offene Vorgänge: { $count } ({ $refs }). Siehe /pending.
report-more-flags = … und { $count } weitere. /export enthält alle.
digest-title = 🌅 <b>Tagesübersicht · { $day }</b>
digest-unchecked = ⚠️ Der Verlauf bei Leat ist zu lang, um ihn zu lesen. Dieser Tag wurde deshalb nicht abgeglichen.
digest-agrees = ✅ Das Journal und der Leat-Verlauf stimmen überein. Verglichene Vorgänge: { $count }.
digest-differences =
    { $count ->
        [one] ⚠️ Eine Abweichung zwischen Journal und Leat-Verlauf:
       *[other] ⚠️ { $count } Abweichungen zwischen Journal und Leat-Verlauf:
    }
digest-missing = <code>{ $ref }</code>: Das Journal zeigt { $ours }, aber im Leat-Verlauf fehlt die Buchung.
digest-differs = <code>{ $ref }</code>: Das Journal zeigt { $ours }, Leat aber { $theirs }.
digest-extra = <code>{ $ref }</code>: Leat hat mit dieser Referenz eine weitere Buchung über { $theirs }, die im Journal fehlt.
digest-unsettled = <code>{ $ref }</code>: Das Ergebnis ist noch unbekannt. Siehe /pending.
export-caption = Das Prüfprotokoll vom { $first } bis { $last } enthält E-Mail-Adressen von Kunden: Behandle es vertraulich.
export-sent = Ich habe den Export im privaten Chat an { $name } gesendet. Vorgänge: { $count }.
export-start-first = Ich kann dir noch nicht schreiben. Öffne @{ $bot }, tippe auf „Starten“ und sende dann hier noch einmal /export.

span-today = heute
span-week = woche
span-month = monat
span-year = jahr
span-all = alles

column-time = Zeit
column-reference = Referenz
column-kind = Art
column-state = Status
column-credits = Gebuchte Punkte
column-amount = Betrag
column-unit = Einheit
column-customer = Kunde
column-contact = Leat-Kontakt
column-employee = Teammitglied
column-employee-id = Telegram-ID
column-approver = Freigegeben von
column-reason = Grund
column-reward = Prämie
column-original = Original
column-shop = Geschäft
column-transaction = Leat-Buchung
column-problem = Problem

cell-sale = Verkauf
cell-give = Geschenk
cell-take = Abzug
cell-refund = Erstattung
cell-reverse = Stornierung
cell-redeem = Prämie eingelöst
cell-unredeem = Prämie storniert
cell-token = Geschenklink
cell-claim = Geschenklink angenommen
cell-collect = Übergabe
cell-voucher = Gutschein
cell-queued = in der Warteschlange
cell-asking = wartet auf Antwort
cell-held = wartet auf einen Manager
cell-sent = gesendet
cell-unknown = unbekannt
cell-done = gebucht
cell-refused = abgelehnt
cell-cancelled = abgebrochen
cell-money = Einkaufsbetrag
