## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> schreibt:
    { $text }

    Antworte auf diese Nachricht, und ich leite deine Antwort weiter.
answer-sent = ✉️ Deine Antwort wurde an den Kunden gesendet.
answer-edited = ✏️ Bearbeitungen gebe ich nicht weiter, der Kunde hat diese Fassung also nicht gesehen. Sende sie als neue Antwort auf seine Nachricht.
answer-only-text = Ich kann Text, Fotos, Videos, Sprachnachrichten und Dateien weiterleiten, aber das nicht. Es wurde nichts gesendet.
answer-too-long = Das ist zu lang zum Weiterleiten. Bleib unter { $most } Zeichen.
answer-blocked = Deine Antwort kam nicht an: Der Kunde hat den Bot blockiert oder Telegram verlassen.
asked-the-shop = ✉️ Ich habe es mit deinem Namen weitergegeben. Die Antwort des Geschäfts kommt hierher.
asked-too-often = Das wurde nicht gesendet: Du hast dem Geschäft schon mehrere Nachrichten geschickt. Warte auf eine Antwort oder versuch es in einer Stunde wieder.
shop-answers =
    💬 <b>Das Geschäft antwortet:</b>
    { $text }
answer-file-refused = Telegram wollte diese Datei dem Kunden nicht zustellen, also wurde nichts gesendet. Versuch es nur mit Text.
answer-nobody = Deine Antwort wurde nicht gesendet, denn ich weiß nicht mehr, wer gefragt hat. Der Kunde hat seine Daten gelöscht, oder die Frage ist zu alt.
customer-attached = 📎 Von <b>{ $customer }</b>
text-offer = Wenn das für das Geschäft ist, tippe auf den Button, und ich sende es mit deinem Namen dorthin.
file-offer = Ich kann nur Text lesen, aber ich kann das mit deinem Namen ans Geschäft senden.
stop-offer = Soll ich Neuigkeiten und Angebote beenden? Sie bleiben an, bis du auf den Button tippst oder /stop sendest.
asked-waiting = ⏳ Es ist noch nicht beim Geschäft angekommen. Ich versuche es weiter und sage hier Bescheid, sobald es da ist.
asked-partly-waiting = ⏳ Dein Text ist beim Geschäft angekommen, aber noch nicht jedes Foto und jede Datei. Ich versuche es weiter und sage hier Bescheid.
asked-partly = ⚠️ Deine Nachricht ist beim Geschäft angekommen, aber ein Foto oder eine Datei nicht. Sende das noch einmal oder zeig es an der Kasse.
asked-in-vain = ⚠️ Das ist nicht beim Geschäft angekommen. Sende es noch einmal oder frag an der Kasse.
asked-given-up = ⚠️ Etwas, das du zuvor für das Geschäft gesendet hast, ist dort nie angekommen. Sende es noch einmal oder frag an der Kasse.
