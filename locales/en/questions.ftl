## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> writes:
    { $text }

    Reply to this message, and I pass your answer on.
answer-sent = ✉️ Your answer was sent to the customer.
answer-edited = ✏️ I don't pass on edits, so the customer has not seen this version. Send it as a new reply to their message.
answer-only-text = I can pass on text, photos, videos, voice messages and files, but not that. Nothing was sent.
answer-too-long = That is too long to pass on. Keep it within { $most } characters.
answer-blocked = Your answer did not arrive: the customer has blocked the bot or left Telegram.
asked-the-shop = ✉️ I passed it on, with your name. The shop's answer will come here.
asked-too-often = That was not sent: you have sent the shop several messages already. Please wait for an answer, or try again in an hour.
shop-answers =
    💬 <b>The shop answers:</b>
    { $text }
answer-file-refused = Telegram would not deliver that file to the customer, so nothing was sent. Try again with text only.
answer-nobody = Your answer was not sent, because I no longer know who asked. The customer has erased their data, or the question is too old.
customer-attached = 📎 From <b>{ $customer }</b>
text-offer = If that is for the shop, tap the button and I send it there, with your name.
file-offer = I can only read text, but I can send this to the shop, with your name.
stop-offer = Shall I stop news and offers? They stay on until you tap the button or send /stop.
asked-waiting = ⏳ It has not reached the shop yet. I keep trying, and will say here when it has.
asked-partly-waiting = ⏳ Your words have reached the shop, but not every photo or file yet. I keep trying, and will say here when they have.
asked-partly = ⚠️ Your message reached the shop, but a photo or file did not. Send that again, or show it at the counter.
asked-in-vain = ⚠️ That did not reach the shop. Send it again, or ask at the counter.
asked-given-up = ⚠️ Something that you sent for the shop earlier never reached it. Send it again, or ask at the counter.
