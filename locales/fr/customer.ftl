# Model-written translation of ../en/customer.ftl.

credits =
    { $count ->
        [one] { $shown } point
       *[other] { $shown } points
    }
credits-named =
    { $count ->
       *[other] { $shown } { $name }
    }
credit-words =
    points: point, points
    crédits: crédit, crédits
    grains: grain, grains
    étoiles: étoile, étoiles
    tampons: tampon, tampons
    pièces: pièce, pièces
    jetons: jeton, jetons
    cœurs: cœur, cœurs
untitled = Récompense

welcome = 👋 <b>Bienvenue, { $name } !</b>
welcome-shop = Chaque achat chez <b>{ $shop }</b> vous rapproche d’une récompense.
welcome-reward = 🎁 Pour commencer : <b>{ $title }</b>, pour { $price }.
welcome-signs-up = Pas encore membre ? Cela vous inscrit aussi, gratuitement.
welcome-privacy = Ce qui est conservé : /privacy
gift-waits = 🎉 <b>Votre achat de { $amount } comptera</b> dès votre connexion. Vous pouvez aussi <a href="{ $link }">le faire valoir sur le site</a>.
ask-address = Envoyez-moi votre <b>adresse e-mail</b> : vous y recevrez un code pour lier votre compte.
address-expected = Ce n’est pas une adresse e-mail.
not-linked = Liez d’abord votre compte.
already-linked = Votre compte { $email } est lié. Si vous en liez un autre, il remplacera celui-ci.
code-sent = 📬 Si { $email } est membre, un code est en route. <b>Saisissez-le ici</b> dans les 10 minutes.
code-or-join = Pas encore membre ? Appuyez sur « M’inscrire » pour recevoir un code, vous aussi.
joined = ✨ Plus qu’une étape : j’ai demandé un code pour { $email }. <b>Saisissez-le ici</b> dans les 10 minutes, et c’est fait.
code-sent-again = 📬 J’ai demandé un nouveau code pour { $email } ({ $when }). <b>Saisissez-le ici</b> dans les 10 minutes. Pas d’e-mail ? Regardez dans vos spams.
code-expected = J’attends le code envoyé à { $email }. Saisissez-le ici ou envoyez une autre adresse.
code-wrong =
    { $left ->
        [one] Ce code est incorrect. Il vous reste { $left } essai.
       *[other] Ce code est incorrect. Il vous reste { $left } essais.
    }
code-several = Je vois plusieurs nombres. Envoyez uniquement le code.
code-not-a-link = Je ne peux pas utiliser le lien. Saisissez le code du même e-mail : quelques chiffres ou lettres.
address-slip = ⚠️ Vous avez saisi { $email }. Vouliez-vous dire { $meant } ?
address-letters = ⚠️ { $email } contient des lettres d’un autre alphabet qui ont seulement l’air latines. Vouliez-vous dire { $meant }, tout en lettres latines ?
join-anyway = Personne n’a encore été inscrit. Quelle adresse est la vôtre ?
code-expired = Ce code a expiré. Appuyez sur « Nouveau code ».
code-locked = Trop de codes incorrects. Réessayez dans une heure.
code-too-many-sends = Trop de codes ont été demandés. Utilisez le plus récent ou réessayez dans une heure.
join-closed = L’inscription par ce chat est désactivée. Renseignez-vous au comptoir.
join-refused = Je n’ai pas pu vous inscrire. Renseignez-vous au comptoir.
linked = ✅ <b>Compte lié</b> : { $email }.
keyboard = 👇 Votre carte, vos récompenses et votre solde sont toujours à portée de doigt.
link-replaced = ⚠️ Votre compte fidélité vient d’être lié à un autre compte Telegram ; il n’est donc plus lié ici. Si ce n’était pas vous, changez le mot de passe de votre messagerie et utilisez /link pour le reprendre.
account-gone = La boutique n’a plus ce compte ; il a peut-être été fusionné avec un autre. Utilisez /link pour lier à nouveau votre compte.
help-customer = Avec moi, votre compte fidélité est toujours à portée de main. Utilisez les boutons ou ces commandes :
cancelled = Annulé.
unknown-command = Je ne connais pas cette commande. Utilisez les boutons ci-dessous ou /help.
staff-only = Cette commande est réservée à l’équipe de la boutique. Utilisez les boutons ci-dessous ou /help.
only-text = Je ne lis que le texte. Utilisez les boutons ci-dessous ou /help.
not-understood = Je n’ai pas compris. Utilisez les boutons ci-dessous ou /help.
asked-the-shop = ✉️ Je l’ai transmis, avec votre nom. La réponse de la boutique arrivera ici.
asked-too-often = Vous avez déjà envoyé plusieurs messages à la boutique. Attendez une réponse ou réessayez dans une heure.
shop-answers =
    💬 <b>La boutique vous répond :</b>
    { $text }
edit-ignored = ✏️ Je ne tiens pas compte des modifications : rien n’a changé. Envoyez un nouveau message.
edit-while-linking = ✏️ Je ne tiens pas compte des modifications : j’attends toujours le code pour { $email }. Envoyez la bonne adresse ou le code dans un nouveau message.
slow-down = C’est allé trop vite pour moi, j’ai donc ignoré certains messages. Patientez un instant, puis réessayez.
sandbox-banner = 🧪 <i>Mode test : points fictifs uniquement. Aucun e-mail n’est envoyé ; le code est { $code }.</i>

balance = 💰 Vous avez <b>{ $balance }</b>
balance-tier = ⭐ Niveau : { $tier }
balance-prepaid = 💶 Prépayé : { $amount }
balance-progress =
    { $bar }
    Encore { $missing } pour <b>{ $title }</b>
balance-affordable =
    { $count ->
        [one] 🎁 Vous pouvez obtenir { $count } récompense dès maintenant.
       *[other] 🎁 Vous pouvez choisir parmi { $count } récompenses dès maintenant.
    }
new-balance = Nouveau solde : <b>{ $balance }</b>
history-title = 🧾 <b>Votre historique</b> · page { $page }
history-row = <b>{ $credits }</b> · { $about }
history-purchase = achat de { $amount }
history-refund = Remboursement de { $amount } sur un achat de { $purchase }
history-reversal = Annulation : { $what }
history-empty = Rien pour le moment.
history-cut-short = Les transactions plus anciennes ne peuvent pas être affichées ici.
card =
    💳 <b>Présentez ceci au comptoir</b>
    Ou dictez votre code : <code>{ $code }</code>
    Il est valable jusqu’au { $until }. « Actualiser » vous redonne { $minutes } min.
card-balance = 💰 Vous avez <b>{ $balance }</b>

rewards-title = 🎁 <b>Récompenses</b> · vous avez { $balance }
rewards-to-earn = 🎁 <b>Les récompenses à gagner</b>
rewards-none = Il n’y a pas de récompenses pour le moment.
reward-row = ✅ <b>{ $title }</b> · { $price }
reward-row-locked = 🔒 <b>{ $title }</b> · { $price } · il manque { $missing }
reward-row-sold-out = ➖ <b>{ $title }</b> · { $price } · stock épuisé
reward-row-barred = ➖ <b>{ $title }</b> · { $price } · indisponible pour vous
reward-head = 🎁 <b>{ $title }</b> · { $price }
reward-description = <i>{ $text }</i>
reward-confirm = L’obtenir maintenant ? Il vous restera { $left }.
reward-missing =
    { $bar }
    Il vous manque { $missing }.
reward-sold-out = Cette récompense est épuisée pour le moment.
reward-barred = Cette récompense n’est pas disponible pour vous actuellement. Vous avez peut-être atteint la limite par client.
reward-gone = Cette récompense n’est plus proposée. Voir /rewards.
reward-price-changed = Le prix de cette récompense a changé. Choisissez-la à nouveau dans /rewards.
offer-expired = Cette confirmation a expiré et rien n’a été déduit. Choisissez à nouveau la récompense dans /rewards.
offer-forgotten = Cette confirmation a expiré. /history indique si vous avez obtenu la récompense ; sinon, choisissez-la de nouveau dans /rewards.

my-redeemed = ✅ <b>{ $title }</b> : c’est à vous, pour { $credits }.
my-collection-code = Présentez ce code au comptoir : <code>{ $code }</code>
my-digital-code = Votre code : <code>{ $code }</code>
my-expiry = À retirer avant le { $when }.
my-claimed = 🎉 Vous avez récupéré <b>{ $credits }</b>
my-delayed =
    ⏳ <b>{ $what }</b>
    C’est en file d’attente, et rien n’a encore été enregistré. Je continue d’essayer et je mettrai ce message à jour ({ $ref }).
my-confirming =
    ⏳ <b>{ $what }</b>
    Confirmation en cours. Inutile de réessayer : je mettrai ce message à jour ({ $ref }).
my-with-staff =
    ⏳ <b>{ $what }</b>
    Je n’ai pas pu confirmer cette opération, j’ai donc demandé à l’équipe de vérifier. Merci de ne pas réessayer : je mettrai ce message à jour ({ $ref }).
my-failed = ❌ <b>{ $what }</b>
my-undone = ↩️ <b>{ $what }</b> – opération annulée par la boutique.
consent-question = ❓ Au comptoir, { $name } veut vous remettre <b>{ $title }</b> contre <b>{ $price }</b> de votre solde. Est-ce bien votre demande ?
consent-waits =
    ⏳ <b>{ $what }</b>
    C’est en cours. Je mettrai ce message à jour.
consent-given = ✅ <b>{ $what }</b>

wallet-title = 👛 <b>Votre portefeuille</b>
wallet-empty = Rien à retirer ni à récupérer pour le moment.
wallet-rewards = <b>À retirer</b>
wallet-vouchers = <b>Bons</b>
wallet-digital = <b>Codes numériques</b>
wallet-tokens = <b>Liens cadeaux</b> (chacun valable une fois)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = jusqu’au { $when }
wallet-token = <a href="{ $link }">Les points d’un achat de { $amount }</a> · { $when }
token-for-you =
    🎉 <b>Un cadeau pour vous</b> : les points d’un achat de { $amount }.
    Appuyez sur « Récupérer » ou <a href="{ $link }">récupérez-le sur le site</a>. Gardez le lien pour vous : les points vont à la première personne qui les récupère.
claim-on-portal = Si vous ne l’avez pas déjà fait, <a href="{ $link }">récupérez ce cadeau sur le site</a>.
token-not-yours = Ce cadeau appartient à un compte qui n’est pas lié ici.
token-own = Vous avez créé ce lien cadeau, vous ne pouvez donc pas le récupérer.
already-claimed = Vous l’avez déjà récupéré ({ $when }).

notice-sale = 🛍 <b>{ $credits }</b> pour votre achat de { $amount }.
notice-give = 🎉 <b>{ $credits }</b> de la part de la boutique.
notice-take = ✏️ <b>{ $credits }</b> : la boutique a corrigé votre solde.
notice-refund = ↩️ <b>{ $credits }</b>, à la suite du remboursement de { $amount } sur un achat.
notice-reverse = ↩️ <b>{ $credits }</b> : la boutique a annulé une transaction antérieure.
notice-unredeem = ↩️ <b>{ $credits }</b> : votre récompense { $title } a été annulée.
notice-spend = 🎁 <b>{ $credits }</b> pour <b>{ $title }</b> au comptoir. Profitez-en !
notice-collect = 🎁 Votre récompense <b>{ $title }</b> a été remise. Profitez-en !
notice-voucher = 🎟 Votre bon <b>{ $title }</b> a été utilisé.
activity = 🔔 <b>{ $credits }</b>
activity-at = 🔔 <b>{ $credits }</b> · { $about }
activity-many = 🔔 <b>{ $credits }</b> au total, en { $count } opérations. Voir /history.
within-reach = 🎁 Vous pouvez maintenant obtenir <b>{ $title }</b> !

settings-title = ⚙️ <b>Réglages</b>
settings-email = Compte lié : { $email }
settings-notices = Les notifications sont activées : je vous préviens quand votre solde change.
settings-muted = Les notifications sont coupées. Vous recevez toujours vos propres reçus et vos cadeaux.
language-choose = Quelle langue dois-je utiliser ?
language-set = Je vous écrirai en français.
privacy =
    🔒 <b>Ce qui est conservé</b>
    La boutique conserve votre adresse e-mail, votre solde et votre historique chez Leat, son système de fidélité.
    Ce bot conserve votre identifiant, votre nom d’utilisateur et votre langue Telegram, l’adresse que vous liez et la façon dont vous êtes devenu membre. Il garde la trace de ce qui a été enregistré par son intermédiaire, et de vos achats et récompenses des 13 derniers mois. Il conserve votre réponse au sujet des nouvelles, et les campagnes dont vous avez fait partie.
    L’équipe voit votre solde, vos transactions et une partie de votre adresse. Elle voit votre nom quand elle scanne votre carte ou que vous lui écrivez.

    /mydata vous en envoie une copie. /unlink délie le compte et peut effacer vos données ici.
privacy-policy = <a href="{ $link }">La politique de confidentialité de la boutique</a>
mydata = Voici ce que le bot conserve à votre sujet. Votre solde et votre historique complet sont conservés par la boutique, chez Leat.
unlink-confirm =
    Dissocier { $email } ? La boutique conserve votre solde, et vous pourrez lier à nouveau votre compte à tout moment.

    L’effacement supprime aussi votre identité Telegram et votre adresse e-mail des données de ce bot ; seuls les chiffres restent.
unlink-not-linked = Aucun compte n’est lié ici.
unlinked = Votre compte est dissocié.
erased = Vos données sont effacées et aucun compte n’est lié ici. Envoyez /start pour recommencer.
erase-later = Une opération sur votre compte est encore en cours de confirmation. Réessayez quand elle sera terminée.

## The printed poster. No markup.

poster-headline = Chaque visite vous rapproche d’une récompense
poster-reward = { $title } pour { $price }
poster-no-reward = Cumulez à chaque achat
poster-scan = Scannez pour nous rejoindre
poster-how = C’est gratuit. Il vous suffit de Telegram et d’une adresse e-mail.
