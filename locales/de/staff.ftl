# Model-written translation of ../en/staff.ftl.

what-sale = Verkauf über { $amount }
what-give = Geschenk: { $credits }
what-take = Abzug: { $credits }
what-refund = Erstattung von { $amount } zu { $original }
what-reverse = Stornierung von { $original }
what-redeem = Prämie: { $title }
what-spend = Prämie an der Kasse: { $title }
what-unredeem = Stornierung von { $original } ({ $title })
what-token = Geschenklink für { $amount }
what-claim = Annahme eines Geschenklinks für { $amount }
what-collect = Übergabe: { $title }
what-voucher = Gutschein: { $title }
what-issue = Gutschein zu einer Ankündigung: { $title }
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
status-hand-over = Bezahlt. Übergib sie jetzt.
status-code-sent = Diese Prämie ist ein Code. Der Kunde findet ihn nach dem Verknüpfen unter /wallet.
status-retype = Falscher Betrag? Antworte hierauf innerhalb von { $minutes } Min. mit dem richtigen.
status-booked-as = Dieser Verkauf wurde inzwischen als { $ref } erfasst.
status-slip = ⚠️ Die Adresse sieht nach einem Tippfehler für { $meant } aus.
status-token-instead = Oder sende /token mit dem Betrag: Der Kunde scannt den QR-Code und löst ihn am Tisch ein.
call-a-manager = 🔔 Ein Manager wird gebraucht: <b>{ $what }</b> · { $customer } ({ $ref }). Siehe den Beleg oben oder /pending.
token-to-show =
    🎟 Punkte für einen Einkauf über { $amount } ({ $ref }). Wer den Link zuerst einlöst, bekommt sie, einmalig.
    { $link }
token-without-telegram = Kein Telegram? <a href="{ $link }">Es geht auch auf der Website.</a>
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
question-customer = Wartet auf die Zustimmung des Kunden im eigenen Chat. Noch nicht übergeben.
held-large = Der Vorgang liegt über dem Limit für Einzelvorgänge
held-daily = Der Vorgang würde das Tageslimit dieses Teammitglieds überschreiten
held-foreign = Der Vorgang storniert die Buchung einer anderen Person
held-old = Der Vorgang storniert eine ältere Buchung
held-elsewhere = Der Vorgang storniert eine Buchung, die nicht zu dieser Filiale gehört, daher entscheidet ein Manager der Hauptgruppe
held-left = Der Vorgang stammt von jemandem, der dort nicht mehr zum Team gehört
held-unlinked = der Kunde hat keinen Kartencode gezeigt und ist nicht verknüpft, ich kann also nicht nachfragen
held-restored = Der Vorgang stammt aus einem Backup und wurde inzwischen vielleicht schon gebucht, prüfe das also zuerst mit /lookup
ended-waiting = Der Vorgang ist in der Warteschlange abgelaufen, weil Leat nicht erreichbar war. Bitte versuch es noch einmal.
ended-unanswered = Die Anfrage ist ohne Antwort abgelaufen.
ended-withdrawn = Die Anfrage wurde zurückgezogen.
ended-declined = { $name } hat die Anfrage abgelehnt.
ended-by-customer = Der Kunde hat abgelehnt.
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
counter-retype = ✏️ <b>Tippe den richtigen Betrag</b> für { $customer } innerhalb von { $minutes } Min. ein, oder brich ab.
retype-no-longer = Nichts wurde gebucht: Dieser Beleg nimmt jetzt oder in diesem Geschäft keinen Betrag an. Nutze /sale.
counter-desk-changed = Auf den Laden dieses Scans buchst du nicht mehr, daher wurde nichts gebucht. Scanne die Karte erneut.
counter-restored = Ich wurde nach diesem Scan aus einem Backup wiederhergestellt. Prüfe mit /lookup in der Teamgruppe, ob der Verkauf da ist; falls nicht, scanne die Karte erneut.
card-expired = Dieser Kartencode ist abgelaufen oder wurde ersetzt. Bitte den Kunden, auf „Aktualisieren“ zu tippen.

## The till: an employee's own chat

till-home =
    🧾 <b>Dieser Chat ist deine Kasse.</b>
    Scanne die Karte eines Kunden mit der Kamera oder tippe ihren Code ein.
    Oder tippe, wer und wie viel: <code>anna@example.com 12,50</code>
    /help zeigt alle Befehle.
till-not-understood = Das habe ich nicht verstanden, also wurde nichts gebucht.
till-address =
    Nichts wurde gebucht. Tippe für einen Verkauf den Betrag hinter die Adresse: <code>{ $email } 12,50</code>
    Für die Prämien eines Kunden nutze /redeem.

## Spending a customer's credits, and adding a member

spend-choose = Welche Prämie?
spend-nothing = Noch ist keine Prämie erreichbar.
spend-confirm =
    🎁 <b>{ $title }</b> für <b>{ $price }</b>?
    { $customer } hat danach noch { $left }.
spend-needs-consent = Ohne den Code der Karte bestätigt der Kunde im eigenen Chat. Ist er nicht verknüpft, braucht es einen Manager.
spend-expired = Das ist abgelaufen, und nichts wurde abgezogen. Scanne die Karte oder sende /redeem erneut.
spend-forgotten = Diese Bestätigung funktioniert nicht mehr. /lookup zeigt, ob die Prämie gebucht wurde.
spend-not-yours = Jemand anderes bedient diesen Kunden. Sende selbst /redeem.
spend-out-of-reach = Der Kunde kann diese Prämie nicht mehr bekommen: Die Punkte reichen nicht, oder sie ist weg.
enrol-done = ✅ { $customer } ist jetzt Mitglied. Den Punktestand gibt es bei @{ $bot }.
enrol-known = { $customer } ist schon Mitglied. Den Punktestand gibt es bei @{ $bot }.
enrol-unsure = Leat hat nicht geantwortet, daher weiß ich nicht, ob das Mitglied angelegt ist. Sende es erneut; das schadet nicht.
enrol-closed = Das Anlegen von Mitgliedern ist ausgeschaltet. Ein Manager kann es unter /setup einschalten.

## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> schreibt:
    { $text }

    Antworte auf diese Nachricht, und ich leite deine Antwort weiter.
answer-sent = ✉️ Deine Antwort wurde an den Kunden gesendet.
answer-only-text = Ich kann nur Text weiterleiten, also wurde nichts gesendet.
answer-too-long = Das ist zu lang zum Weiterleiten. Bleib unter { $most } Zeichen.
answer-blocked = Deine Antwort kam nicht an: Der Kunde hat den Bot blockiert oder Telegram verlassen.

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
group-main = An der Kasse
group-corrections = Korrekturen
group-lookups = Nachschlagen
group-managers = Manager
group-rare = Mehr
help-staff-end = Antworte auf einen Beleg, statt seine Referenz einzutippen. Der Manager einer Kette kann /bind in einer anderen Gruppe oder einem Thema senden, um diesen Chat einem anderen Geschäft zuzuordnen.
example = Beispiel: <code>{ $usage }</code>

id = Die ID dieser Gruppe ist <code>{ $id }</code>.
id-to-set = Es gibt noch keine Teamgruppe. Soll es diese werden, öffne den Link, den der Bot beim Start ausgegeben hat; auch <code>loyalty-bot doctor</code> zeigt ihn. Oder setze STAFF_CHAT_ID auf die ID dieser Gruppe, <code>{ $id }</code>, und starte den Bot neu.
live =
    🎉 <b>Der Bot ist live</b> und bucht für <b>{ $shop }</b>. Alle in dieser Gruppe gehören zum Team, ihre Admins sind Manager.

    1. Prüfe die Einstellungen mit /setup. Die Zeitzone ist { $timezone }, die Währung { $currency }.
    2. Drucke mit /poster ein Plakat, damit Kunden mitmachen können.
    3. Lass alle im Team @{ $bot } öffnen und auf Start tippen. Dieser Chat ist ihre Kasse.
live-needs-rights = ⚠️ Mach mich zum Admin dieser Gruppe. Sonst verpasse ich Befehle und weiß nicht, wer zum Team gehört.
live-which-shop = Das ist jetzt die Teamgruppe. Für welches Geschäft soll sie buchen? Ein Admin entscheidet.
live-no-shops = Das ist jetzt die Teamgruppe, aber dein Leat-Konto hat kein Geschäft. Lege eines im Leat-Dashboard an und sende dann hier /start.
live-not-yet = Es ist noch kein Geschäft gewählt, also wurde nichts gebucht. Sende /start in der Teamgruppe.
bind-choose = Für welches Geschäft sollen Befehle hier buchen?
bind-search = Es sind { $count }. Sende /bind mit einem Teil des Namens, um zu suchen.
bind-done = Befehle hier buchen jetzt für <b>{ $shop }</b>. Alle in dieser Gruppe zählen zum Team. /unbind beendet das.
bind-main-group = Die Hauptgruppe bucht für das gewählte Geschäft, oder für LEAT_SHOP_UUID, falls gesetzt. Sende /bind in einer anderen Gruppe oder in einem Thema.
unbind-done = Dieser Chat ist keinem eigenen Geschäft mehr zugeordnet.
unbind-nothing = Dieser Chat ist keinem eigenen Geschäft zugeordnet.
poster-caption = Drucke es auf A5 oder größer. /report zählt, wer darüber Mitglied wird.
poster-languages = Dasselbe Plakat in einer anderen Sprache:
poster-closed = ⚠️ Das Beitreten ist ausgeschaltet, also nützt es nur Mitgliedern. Siehe /setup.
poster-name-too-long = Der Name eines Plakats darf höchstens { $most } Zeichen haben.
poster-not-sent = Telegram hat das Plakat nicht angenommen. Versuch es erneut oder sende /poster in deinem eigenen Chat mit mir.
alert-key = 🚨 <b>Leat lehnt den API-Schlüssel des Bots ab.</b> Vielleicht ist er abgelaufen. Verkäufe bleiben bis zu einem Tag in der Warteschlange, und Kunden können ihren Punktestand nicht sehen. Der Inhaber sollte im Leat-Dashboard einen neuen Schlüssel erstellen und in LEAT_API_KEY eintragen.
alert-inactive = 🚨 <b>Laut Leat ist das Konto oder sein Treueprogramm nicht aktiv.</b> Es kann nichts gebucht werden, bis der Inhaber es im Leat-Dashboard einschaltet.
alert-no-portal = 🚨 <b>Leat kann keine Codes per E-Mail senden</b>, deshalb können Kunden ihr Konto nicht verknüpfen. Der Inhaber sollte im Leat-Dashboard das Contacts Portal einschalten.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Einstellungen des Geschäfts</b>. Tippe auf eine, um sie zu ändern.
setup-row = { $option }: <b>{ $value }</b>
setup-or-type = Wähle einen Wert oder tippe einen eigenen: <code>{ $usage }</code>
setup-changed = ⚙️ { $name } hat <b>{ $option }</b> von { $old } auf <b>{ $new }</b> geändert.
setup-unknown = Diese Einstellung gibt es nicht. Zur Wahl stehen: { $choices }.
setup-invalid = „{ $text }“ passt nicht zu dieser Einstellung, also bleibt alles gleich. /setup hat Buttons mit passenden Werten.
value-on = An
value-off = Aus
value-as-in-leat = das Wort aus Leat
option-timezone = Zeitzone
about-timezone = Sie bestimmt die Uhrzeiten auf Belegen und wann für Berichte und Limits ein Tag beginnt.
option-currency = Währung
about-currency = Beträge werden darin gelesen und angezeigt, auch frühere. Nichts wird umgerechnet.
option-language = Sprache
about-language = Für die Teamgruppen und für Kunden, deren Sprache ich nicht spreche.
option-word = Wort für Punkte
about-word = So nenne ich Punkte gegenüber Kunden und Team. Die Seiten und Mails von Leat behalten ihr Wort.
option-joining = Beitreten
about-joining = Ob Kunden im Chat beitreten können und das Team Mitglieder anlegen kann.
option-receipts = Kassenbelege in der Gruppe
about-receipts = Ob die Gruppe eine stumme Kopie dessen bekommt, was das Team im eigenen Chat bucht. Was einen Manager braucht, kommt immer, mit Ton.
option-approval = Freigabe über
about-approval = Ein Vorgang aus dem Team mit mehr Punkten wartet auf einen Manager.
option-daily = Tageslimit
about-daily = So viele Punkte kann eine Person am Tag ohne Manager gutschreiben.
option-undo = Minuten zum Stornieren
about-undo = So lange lässt sich eine eigene Transaktion ohne Manager stornieren.
option-most = Höchster Betrag
about-most = Ein höherer Verkauf wird als Tippfehler abgelehnt, egal von wem.

report-title = 📊 <b>Bericht · { $period }</b>
report-against = In Klammern: { $period }.
report-so-far = Bis jetzt. In Klammern: { $period }, bis zum selben Zeitpunkt.
report-beside = { $name }: <b>{ $now }</b> { $trend } ({ $before })
report-sales = Verkäufe an Mitglieder
report-turnover = Umsatz
report-buyers = Mitglieder mit Einkauf
report-new = – neu
report-returning = – wiederkehrend
report-incomplete = ⚠️ Die Verkäufe der Kasse kenne ich erst ab { $when }, frühere Zahlen können also zu niedrig sein.
report-joins = <b>Beigetreten über</b>
source-chat = Den Chat
source-counter = Die Kasse
source-token = Einen Geschenklink
source-friend = Eine Einladung
source-poster = Ein Plakat
source-named-poster = Plakat „{ $name }“
report-rewards = <b>Beliebteste Prämien</b>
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
report-more-in-private = Ein Teil dieses Berichts ist nur für Manager, und ich kann dir noch nicht schreiben. Öffne @{ $bot } und sende dort /report.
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

## The report's chart. No markup.

chart-title = Bericht · { $period }
chart-turnover = Umsatz: { $amount }
chart-credits = Punkte
chart-issued = Gutgeschrieben
chart-spent = Eingelöst
chart-reversed = Storniert

span-today = heute
span-yesterday = gestern
span-week = woche
span-month = monat
span-year = jahr
span-all = alles
span-a-month = oder ein Monatsname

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
cell-spend = Prämie an der Kasse
cell-unredeem = Prämie storniert
cell-token = Geschenklink
cell-claim = Geschenklink angenommen
cell-collect = Übergabe
cell-voucher = Gutschein
cell-issue = Gutschein ausgestellt
cell-queued = in der Warteschlange
cell-asking = wartet auf Antwort
cell-held = wartet auf einen Manager
cell-sent = gesendet
cell-unknown = unbekannt
cell-done = gebucht
cell-refused = abgelehnt
cell-cancelled = abgebrochen
cell-money = Einkaufsbetrag
