balance = 💰 Du hast <b>{ $balance }</b>
balance-tier = ⭐ Stufe: { $tier }
balance-prepaid = 💶 Prepaid-Guthaben: { $amount }
balance-progress =
    { $bar }
    Noch { $missing } bis <b>{ $title }</b>
balance-affordable =
    { $count ->
        [one] 🎁 Du kannst jetzt eine Prämie einlösen.
       *[other] 🎁 Du kannst jetzt aus { $count } Prämien wählen.
    }
new-balance = Neuer Punktestand: <b>{ $balance }</b>
history-title = 🧾 <b>Dein Verlauf</b> · Seite { $page }
history-row = <b>{ $credits }</b> · { $about }
history-purchase = Einkauf über { $amount }
history-refund = Erstattung von { $amount } zu einem Einkauf über { $purchase }
history-reversal = Storniert: { $what }
history-empty = Hier gibt es noch nichts.
history-cut-short = Ältere Buchungen kann ich hier nicht anzeigen.
history-partial = ⚠️ Einige Buchungen konnte ich gerade nicht abrufen. Bitte versuch es gleich noch einmal.
card =
    💳 <b>Zeig das an der Kasse vor</b>
    Oder lies deinen Code vor: <code>{ $code }</code>
    Er gilt bis { $until }. Mit „Aktualisieren“ bekommst du wieder { $minutes } Min.
card-balance = 💰 Du hast <b>{ $balance }</b>

rewards-title = 🎁 <b>Prämien</b> · du hast { $balance }
rewards-to-earn = 🎁 <b>Prämien, auf die du sparen kannst</b>
rewards-none = Zurzeit gibt es keine Prämien.
rewards-no-balance = ⚠️ Dein Punktestand lässt sich gerade nicht abrufen, deshalb kannst du nichts einlösen. Bitte versuch es gleich noch einmal.
reward-row = ✅ <b>{ $title }</b> · { $price }
reward-row-locked = 🔒 <b>{ $title }</b> · { $price } · noch { $missing } nötig
reward-row-sold-out = ➖ <b>{ $title }</b> · { $price } · vergriffen
reward-row-barred = ➖ <b>{ $title }</b> · { $price } · für dich nicht verfügbar
reward-head = 🎁 <b>{ $title }</b> · { $price }
reward-description = <i>{ $text }</i>
reward-confirm = Jetzt einlösen? Danach hast du noch { $left }.
reward-missing =
    { $bar }
    Noch { $missing } nötig.
reward-sold-out = Diese Prämie ist zurzeit vergriffen.
reward-barred = Diese Prämie ist für dich gerade nicht verfügbar. Vielleicht hast du sie schon so oft eingelöst, wie pro Person erlaubt ist.
reward-gone = Diese Prämie gibt es nicht mehr. Siehe /rewards.
reward-price-changed = Der Preis dieser Prämie hat sich geändert. Wähle sie unter /rewards neu aus.
offer-expired = Diese Bestätigung ist abgelaufen, und es wurde nichts abgezogen. Wähle die Prämie unter /rewards neu aus.
offer-forgotten = Diese Bestätigung ist abgelaufen. /history zeigt, ob du die Prämie eingelöst hast; falls nicht, wähle sie in /rewards erneut.

wallet-title = 👛 <b>Dein Wallet</b>
wallet-empty = Gerade gibt es nichts abzuholen oder anzunehmen.
wallet-lacks-rewards = ⚠️ Deine Prämien zum Abholen konnte ich gerade nicht abrufen. Bitte versuch es gleich noch einmal.
wallet-lacks-vouchers = ⚠️ Deine Gutscheine konnte ich gerade nicht abrufen. Bitte versuch es gleich noch einmal.
wallet-unread = ⚠️ Das Treuesystem ist gerade nicht erreichbar, deshalb können hier Gutscheine und Prämien zum Abholen fehlen. Bitte versuch es gleich noch einmal.
wallet-item-gone = Dieser Button funktioniert nicht mehr: Das ist nicht mehr in deinem /wallet.
wallet-rewards = <b>Zum Abholen</b>
wallet-vouchers = <b>Gutscheine</b>
wallet-digital = <b>Digitale Codes</b>
wallet-tokens = <b>Geschenklinks</b> (jeder gilt einmal)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = bis { $when }
wallet-from = ab { $when }
wallet-token = <a href="{ $link }">Punkte für einen Einkauf über { $amount }</a> · { $when }
token-for-you =
    🎉 <b>Ein Geschenk für dich</b>: die Punkte für einen Einkauf über { $amount }.
    Tippe auf „Annehmen“ oder <a href="{ $link }">nimm es auf der Website an</a>. Behalte den Link für dich: Wer ihn zuerst einlöst, bekommt die Punkte.
claim-on-portal = Falls du das Geschenk noch nicht angenommen hast, <a href="{ $link }">nimm es auf der Website an</a>.
token-not-yours = Dieses Geschenk gehört zu einem Konto, das hier nicht verknüpft ist.
token-own = Du hast diesen Geschenklink selbst erstellt und kannst ihn deshalb nicht annehmen.
already-claimed = Du hast das schon angenommen ({ $when }).
