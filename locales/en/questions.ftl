## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> writes:
    { $text }

    Reply to this message, and I pass your answer on.
answer-sent = ✉️ Your answer was sent to the customer.
answer-only-text = I can pass on text only, so nothing was sent.
answer-too-long = That is too long to pass on. Keep it within { $most } characters.
answer-blocked = Your answer did not arrive: the customer has blocked the bot or left Telegram.
asked-the-shop = ✉️ I passed it on, with your name. The shop's answer will come here.
asked-too-often = You have sent the shop several messages already. Please wait for an answer, or try again in an hour.
shop-answers =
    💬 <b>The shop answers:</b>
    { $text }
